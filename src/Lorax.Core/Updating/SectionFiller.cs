using Lorax.Changelogs;
using Lorax.Rendering;
using Lorax.Text;

namespace Lorax.Updating;

/// <summary>Adds to a section the entries that it lacks, each beside the ones that it would follow in a new file.</summary>
/// <param name="untouched">The bullets that are just as Lorax wrote them, and so may be regrouped.</param>
internal sealed class SectionFiller(Part part, Wording wording, HashSet<Item> untouched, Reporter reporter)
{
    private readonly HashIndex<string> _listed = new();
    private readonly Dictionary<string, Item> _byText = [];
    private readonly HashSet<Change> _claimed = [];
    private readonly HashSet<string> _names = [];

    /// <param name="listedElsewhere">Hashes that count as listed though the section lacks them.</param>
    /// <returns>The number of entries added.</returns>
    public int Fill(List<MarkdownGroup> groups, IEnumerable<string> listedElsewhere)
    {
        Survey(groups, listedElsewhere);
        int added = 0;
        for (int g = 0; g < groups.Count; g++)
        {
            (string title, IReadOnlyList<MarkdownItem> items) = (wording.Fit(groups[g].Title), groups[g].Items);
            Group? group = null;
            Item? previous = null;
            for (int i = 0; i < items.Count; i++)
            {
                bool nested = wording.Layout.IsNested(items, i);
                if (_byText.Count > 0 && _byText.TryGetValue(wording.Text(items[i]), out Item? present))
                {
                    if (Item.Words(present.Group.Title) == Item.Words(title))
                    {
                        previous = present.Parent is not null == nested || !untouched.Contains(present) ? present : Regroup(present, items[i], nested, previous);
                    }
                }
                else if (Lacking(items[i]) is { } lacking && !_byText.ContainsKey(wording.Text(lacking)))
                {
                    if (lacking.Change is { IsReverted: true, Lead.Commit: var undone } && _listed.Find(undone.Hash) is not null)
                    {
                        reporter.Warn($"The commit {undone.ShortHash} was reverted. An edited entry for it is kept; delete it if it no longer holds.");
                    }

                    group ??= part.GroupFor(title, groups.Skip(g + 1).Select(later => later.Title));
                    previous = Insert(group, lacking, nested, previous?.Group == group ? previous : null);
                    added++;
                }
            }
        }

        return added;
    }

    private void Survey(List<MarkdownGroup> groups, IEnumerable<string> listedElsewhere)
    {
        foreach (Item item in part.Items)
        {
            _byText[item.Text] = item;
        }

        List<MarkdownItem> fresh = _byText.Count == 0 ? [] : [.. groups.SelectMany(group => group.Items).Where(item => item.Change is not null)];
        // One entry of a squash does not stand for the others, as long as Lorax can tell by its words which one it is.
        var squashes = new HashIndex<string>(
            fresh.SelectMany(item => item.Change!.Commits).GroupBy(commit => commit.Hash).Where(same => same.Count() > 1).Select(same => same.Key), hash => hash);
        IEnumerable<string> byLorax = part.Items.SelectMany(item => item.Hashes.Where(hash => !untouched.Contains(item) || squashes.Find(hash) is null));
        foreach (string hash in part.ListedByHand(untouched).Concat(byLorax).Concat(listedElsewhere))
        {
            _listed.Add(hash, hash);
        }

        List<Item> unlinked = [.. part.Items.Where(item => item.Hashes.Count == 0)];
        _names.UnionWith(unlinked.Select(item => Item.Words(item.Text)));
        if (unlinked.Count > 0)
        {
            Claim(unlinked, fresh);
        }
    }

    // Some tools and most people write an entry without its hash. Such a bullet stands for one change, the oldest that fits, and hides no break.
    private void Claim(List<Item> bullets, List<MarkdownItem> fresh)
    {
        List<MarkdownItem> oldestFirst = [.. Enumerable.Reverse(fresh).OrderBy(item => item.Change!.Is("breaking")).ThenBy(item => item.Change!.Lead.Commit.Date)];
        ILookup<string, Change> byWords = oldestFirst.Where(item => item.Change!.BreakingNote.Length == 0 && !_byText.ContainsKey(wording.Text(item)))
            .SelectMany(item => new[] { Item.Words(item.Scope + item.Summary), Item.Words(item.Summary) }.Distinct(), (item, words) => (words, item.Change))
            .Where(pair => pair.words.Length > 0).ToLookup(pair => pair.words, pair => pair.Change!);
        ILookup<string, (Commit Commit, Change Change)> byNumber = oldestFirst.Select(item => item.Change!).Where(change => !change.Is("breaking"))
            .SelectMany(change => change.Entries, (change, entry) => (entry, change)).ToLookup(pair => wording.PullRequest(pair.entry), pair => (pair.entry.Commit, pair.change));
        foreach (Item bullet in bullets)
        {
            IEnumerable<Change> cited = bullet.Lines.SelectMany(Item.Numbers)
                .SelectMany(number => byNumber[number].Where(pair => pair.Commit == byNumber[number].First().Commit)).Select(pair => pair.Change);
            foreach (Change change in byWords[Item.Words(bullet.Text)].Where(change => !_claimed.Contains(change)).Take(1).ToList().Concat(cited).Where(_claimed.Add))
            {
                reporter.Explain(PlainText.Line($"Left out {change.Lead.Commit}: the line '{bullet.Start}' stands for it."));
            }
        }
    }

    private MarkdownItem? Lacking(MarkdownItem item) =>
        (item.Change is null ? _names.Contains(Item.Words(item.Summary)) : _claimed.Contains(item.Change)) ? null : wording.Without(item, _listed);

    private Item Regroup(Item present, MarkdownItem item, bool nested, Item? previous)
    {
        Item regrouped = Insert(present.Group, item, nested, nested && previous?.Parent?.Start == wording.Fit(item.Scope) && previous.Group == present.Group ? previous : present);
        part.Remove(present, withHeading: false);
        return regrouped;
    }

    private Item Insert(Group group, MarkdownItem item, bool nested, Item? after) =>
        group.Insert([.. item.Indented(nested).Select(line => new Line(wording.Fit(line)))], nested ? wording.Fit(item.Scope) : null, after);
}

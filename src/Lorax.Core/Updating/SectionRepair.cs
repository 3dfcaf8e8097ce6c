using Lorax.Changelogs;
using Lorax.Rendering;
using Lorax.Text;

namespace Lorax.Updating;

/// <summary>Brings the entries of an open section in step with a history that was rewritten, reverted or corrected.</summary>
/// <param name="fresh">The groups of every release that is being written, as Lorax would write them now.</param>
/// <param name="elsewhere">The hashes that closed sections account for.</param>
internal sealed class SectionRepair(Wording wording, ListedCommits commits, List<MarkdownGroup> fresh, List<string> elsewhere, Reporter reporter)
{
    /// <summary>The bullets that are just as Lorax wrote them.</summary>
    public HashSet<Item> Untouched { get; } = [];

    public void Repair(Part part)
    {
        List<Item> items = [.. part.Items.Where(item => item.Hashes.Count > 0)];
        if (items.Count == 0)
        {
            return;
        }

        List<Commit> Known(IEnumerable<string> hashes) => [.. hashes.Select(hash => commits.Alive(hash) ?? commits.Gone(hash)).OfType<Commit>().Distinct()];
        ILookup<string, string> current = Current(new());
        Dictionary<Item, bool> inItsOwnGroup = [];
        foreach (Item item in items)
        {
            string group = Item.Words(item.Group.Title);
            List<string> groups = current[item.Text].Contains(group) ? [group] : [.. wording.Possible(Known(item.Hashes))[item.Text]];
            if (groups.Count > 0)
            {
                Untouched.Add(item);
                inItsOwnGroup[item] = groups.Contains(group);
            }
        }

        HashIndex<string> successors = Successors(items);
        items.ForEach(item => item.Relink(successors.Find));
        List<string> listed = [.. part.ListedByHand(Untouched)];
        var byHand = new HashIndex<string>(listed, hash => hash);
        current = Current(new(listed.Concat(elsewhere), hash => hash));
        foreach (Item item in items)
        {
            // One that a person moved to another group stays there for as long as its words hold.
            if (Untouched.Contains(item) && !(inItsOwnGroup[item] ? current[item.Text].Contains(Item.Words(item.Group.Title)) : current.Contains(item.Text))
                && IsSuperseded(item) && !WouldBeMissed(item, byHand))
            {
                reporter.Explain($"Took out the entry '{item.Start}', which Lorax wrote and the history has outdated.");
                part.Remove(item, withHeading: inItsOwnGroup[item]);
            }
        }

        // With its new hashes an entry may prove to be Lorax's after all.
        Untouched.UnionWith(items.Where(item => current[item.Text].Contains(Item.Words(item.Group.Title))));
    }

    // The entries that Lorax would write now, beside others that list these hashes, each with its group.
    private ILookup<string, string> Current(HashIndex<string> listed) => (
        from titled in fresh
        let title = Item.Words(titled.Title)
        from whole in titled.Items
        from item in new[] { whole, wording.Without(whole, listed) }.OfType<MarkdownItem>().Distinct()
        select (Text: wording.Text(item), title)).ToLookup(entry => entry.Text, entry => entry.title);

    // Once a person has reworded one entry of a squash, nothing more is added for that commit.
    private bool WouldBeMissed(Item item, HashIndex<string> byHand) =>
        item.Hashes.TrueForAll(hash => byHand.Find(hash) is not null) && ByWords[Item.Words(item.Text)].Any(commit => commit.Hash.StartsAt(item.Hashes[0]));

    private ILookup<string, Commit> ByWords => field ??= fresh.SelectMany(group => group.Items)
        .SelectMany(item => item.Change?.Commits ?? [], (item, commit) => (Words: Item.Words(wording.Text(item)), commit)).ToLookup(pair => pair.Words, pair => pair.commit);

    // An entry that is merely outside this run's input, or hidden in it, is not out of date.
    private bool IsSuperseded(Item item) => item.Hashes.Exists(hash => commits.Alive(hash) is not { } commit || Shown.Find(hash) is not null || wording.Skips(commit));

    private HashIndex<Commit> Shown => field ??= new(FreshCommits, commit => commit.Hash);

    private IEnumerable<Commit> FreshCommits => fresh.SelectMany(group => group.Items).SelectMany(item => item.Change?.Commits ?? []);

    // For each hash that is no longer in the history, the unlisted commit that took its place.
    private HashIndex<string> Successors(List<Item> items)
    {
        var successors = new HashIndex<string>();
        List<(Item Item, string Hash)> stale = [.. items.SelectMany(item => item.Hashes, (item, hash) => (item, hash)).Where(link => commits.Alive(link.hash) is null)];
        if (stale.Count == 0)
        {
            return successors;
        }

        HashSet<Commit> free = [.. FreshCommits.Except(items.SelectMany(item => item.Hashes).Select(commits.Alive).OfType<Commit>())];
        ILookup<string, Commit> byMessage = free.ToLookup(commit => commit.Message), byAuthorship = free.ToLookup(Authorship);
        // A squash takes the place of as many commits as it has entries.
        Dictionary<Commit, int> places = FreshCommits.GroupBy(commit => commit).ToDictionary(same => same.Key, same => same.Count());
        Func<Item, string, IEnumerable<Commit>>[] clues =
        [
            (_, hash) => commits.Gone(hash) is { } old ? byMessage[old.Message] : [],
            (item, _) => ByWords[Item.Words(item.Text)],
            (_, hash) => commits.Gone(hash) is { } old ? wording.Possible([old]).SelectMany(text => ByWords[Item.Words(text.Key)]) : [],
            // A rebase and an amend keep the author and the author's date, whatever else they change.
            (_, hash) => commits.Gone(hash) is { } old && byAuthorship[Authorship(old)].Where(free.Contains).ToList() is [var only] ? [only] : [],
        ];
        foreach (Func<Item, string, IEnumerable<Commit>> clue in clues)
        {
            foreach ((Item item, string hash) in stale)
            {
                if (successors.Find(hash) is null && clue(item, hash).FirstOrDefault(free.Contains) is { } successor)
                {
                    successors.Add(hash, successor.Hash);
                    _ = --places[successor] == 0 && free.Remove(successor);
                }
            }
        }

        return successors;
    }

    private static string Authorship(Commit commit) => $"{commit.AuthorEmail} {commit.Date?.UtcTicks}";
}

using Lorax.Changelogs;
using Lorax.Rendering;
using Lorax.Text;

namespace Lorax.Updating;

/// <summary>Which of a release's entries its section already has, in Lorax's words or in a person's.</summary>
internal sealed class SectionContents
{
    private readonly GeneratedText _generated;
    private readonly Dictionary<string, Bullet> _bulletsByText = [];
    private readonly HashIndex<string> _listedHashes = new();

    // What the bullets without a hash say, and the changes that they stand for.
    private readonly HashSet<string> _unlinkedWords = [];
    private readonly HashSet<Change> _covered = [];

    public SectionContents(TargetRelease target, GeneratedText generated, HashSet<Bullet> untouched, Reporter reporter)
    {
        _generated = generated;
        List<Bullet> bullets = [.. target.Section.Bullets];
        foreach (Bullet bullet in bullets)
        {
            _bulletsByText[bullet.Text] = bullet;
        }

        List<MarkdownItem> items = bullets.Count == 0
            ? []
            : [.. target.Pending.Groups.SelectMany(group => group.Items).Where(item => item.Change is not null)];
        IEnumerable<string> hashes = target.Section.HashesListedByHand(untouched)
            .Concat(HashesOfWholeCommits(bullets, items, untouched))
            .Concat(target.Pending.ListedElsewhere);
        foreach (string hash in hashes)
        {
            _listedHashes.Add(hash, hash);
        }

        List<Bullet> unlinked = bullets.FindAll(bullet => bullet.Hashes.Count == 0);
        _unlinkedWords.UnionWith(unlinked.Select(bullet => Citations.WordsOf(bullet.Text)));
        if (unlinked.Count > 0)
        {
            MatchUnlinked(unlinked, items, reporter);
        }
    }

    /// <summary>The bullet that has the item's very text.</summary>
    public Bullet? BulletFor(MarkdownItem item) =>
        _bulletsByText.Count > 0 && _bulletsByText.TryGetValue(_generated.TextOf(item), out Bullet? bullet) ? bullet : null;

    /// <summary>The item, or the part of it that the section lacks; null when the section has all of it.</summary>
    public MarkdownItem? Lacking(MarkdownItem item)
    {
        bool isCovered = item.Change is null
            ? _unlinkedWords.Contains(Citations.WordsOf(item.Summary))
            : _covered.Contains(item.Change);
        MarkdownItem? rest = isCovered ? null : _generated.WithoutListed(item, _listedHashes);
        return rest is null || BulletFor(rest) is not null ? null : rest;
    }

    public bool Lists(Commit commit) => _listedHashes.Find(commit.Hash) is not null;

    // A squash gives several entries. An untouched bullet stands only for its own, since its words tell which one it is.
    private static IEnumerable<string> HashesOfWholeCommits(List<Bullet> bullets, List<MarkdownItem> items, HashSet<Bullet> untouched)
    {
        IEnumerable<string> repeated = items
            .SelectMany(item => item.Change!.Commits)
            .GroupBy(commit => commit.Hash)
            .Where(same => same.Count() > 1)
            .Select(same => same.Key);
        var squashes = new HashIndex<string>(repeated, hash => hash);
        return bullets.SelectMany(bullet => bullet.Hashes.Where(hash => !untouched.Contains(bullet) || squashes.Find(hash) is null));
    }

    // Some tools and most people write an entry without its hash.
    // Such a bullet stands for the oldest change with its words, and for the pull requests that it cites. It hides no break.
    private void MatchUnlinked(List<Bullet> bullets, List<MarkdownItem> items, Reporter reporter)
    {
        List<MarkdownItem> oldestFirst = [.. Enumerable.Reverse(items)
            .OrderBy(item => item.Change!.Is("breaking"))
            .ThenBy(item => item.Change!.Lead.Commit.Date)];
        ILookup<string, Change> byWords = IndexByWords(oldestFirst);
        Dictionary<string, List<Change>> byNumber = IndexByPullRequest(oldestFirst);
        foreach (Bullet bullet in bullets)
        {
            List<Change> matches =
            [
                .. byWords[Citations.WordsOf(bullet.Text)].Where(change => !_covered.Contains(change)).Take(1),
                .. bullet.Numbers.Where(byNumber.ContainsKey).SelectMany(number => byNumber[number]),
            ];
            foreach (Change change in matches)
            {
                if (_covered.Add(change))
                {
                    reporter.Explain(PlainText.Line($"Left out {change.Lead.Commit}: the line '{bullet.FirstLine}' stands for it."));
                }
            }
        }
    }

    private ILookup<string, Change> IndexByWords(List<MarkdownItem> items) => (
        from item in items
        where item.Change!.BreakingNote.Length == 0 && BulletFor(item) is null
        from words in new[] { Citations.WordsOf(item.Scope + item.Summary), Citations.WordsOf(item.Summary) }.Distinct()
        where words.Length > 0
        select (Words: words, item.Change)).ToLookup(pair => pair.Words, pair => pair.Change!);

    // Where several commits cite one number, it stands for the changes of the first.
    private Dictionary<string, List<Change>> IndexByPullRequest(List<MarkdownItem> items) => items
        .Select(item => item.Change!)
        .Where(change => !change.Is("breaking"))
        .SelectMany(change => change.Entries, (change, entry) => (Entry: entry, Change: change))
        .GroupBy(pair => _generated.PullRequestOf(pair.Entry))
        .ToDictionary(
            same => same.Key,
            same => same.Where(pair => pair.Entry.Commit == same.First().Entry.Commit).Select(pair => pair.Change).ToList());
}

using Lorax.Changelogs;
using Lorax.Rendering;
using Lorax.Text;

namespace Lorax.Updating;

/// <summary>Which of a release's entries its section already has, in Lorax's words or in a person's.</summary>
internal sealed class SectionContents
{
    private readonly GeneratedText _generated;
    private readonly Reporter _reporter;
    private readonly List<Bullet> _bullets;
    private readonly List<MarkdownItem> _items;
    private readonly Dictionary<string, Bullet> _bulletsByText = [];
    private readonly HashIndex<string> _listedHashes = new();

    // What the bullets without a hash say, and the changes that they stand for.
    private readonly HashSet<string> _unlinkedWords = [];
    private readonly Dictionary<Change, Bullet> _covered = [];

    /// <param name="untouched">The bullets that are just as Lorax wrote them.</param>
    public SectionContents(TargetRelease target, HashSet<Bullet> untouched, GeneratedText generated, Reporter reporter)
    {
        _generated = generated;
        _reporter = reporter;
        List<Bullet> bullets = [.. target.Section.Bullets];
        foreach (Bullet bullet in bullets)
        {
            _bulletsByText[bullet.Text] = bullet;
        }

        List<MarkdownItem> items = bullets.Count == 0
            ? []
            : [.. target.Pending.Groups.SelectMany(group => group.Items).Where(item => item.Change is not null)];
        HashIndex<string> squashes = Squashes(items);

        // An untouched bullet of a squash stands only for its own entry, since its words tell which one it is.
        IEnumerable<string> hashes = target.Section.HashesListedByHand(untouched)
            .Concat(bullets.SelectMany(
                bullet => bullet.Hashes.Where(hash => !untouched.Contains(bullet) || squashes.Find(hash) is null)))
            .Concat(target.Pending.ListedElsewhere);
        foreach (string hash in hashes)
        {
            _listedHashes.Add(hash, hash);
        }

        _bullets = bullets;
        _items = items;
    }

    /// <summary>Finds the changes that people's bullets without a hash stand for, by their words and numbers.</summary>
    /// <returns>The bullets for which it found none.</returns>
    public List<Bullet> MatchPeoplesBullets(ListedCommits commits)
    {
        List<Bullet> unlinked = _bullets.FindAll(bullet => commits.CitedBy(bullet).Count == 0);
        _unlinkedWords.UnionWith(unlinked.Select(bullet => Citations.KeyOf(bullet.Text)));
        HashSet<Bullet?> exact = [.. unlinked.Count == 0 ? [] : _items.Select(BulletFor)];
        List<Bullet> byPeople = unlinked.FindAll(
            bullet => !exact.Contains(bullet) && OpenSections.IsNote(bullet.Lines[0]));
        return byPeople.Count == 0 ? [] : MatchByWordsAndNumbers(byPeople, _items);
    }

    /// <summary>The bullet that has the item's very text.</summary>
    public Bullet? BulletFor(MarkdownItem item) =>
        _bulletsByText.Count > 0 && _bulletsByText.TryGetValue(_generated.TextOf(item), out Bullet? bullet)
            ? bullet
            : null;

    /// <summary>The person's bullet that stands for the change.</summary>
    public Bullet? StandInFor(Change change) => _covered.TryGetValue(change, out Bullet? bullet) ? bullet : null;

    /// <summary>The item, or the part of it that the section lacks; null when the section has all of it.</summary>
    public MarkdownItem? Lacking(MarkdownItem item)
    {
        bool isCovered = item.Change is null
            ? _unlinkedWords.Contains(Citations.KeyOf(item.Summary))
            : _covered.ContainsKey(item.Change);
        MarkdownItem? rest = isCovered ? null : _generated.WithoutListed(item, _listedHashes);
        return rest is null || BulletFor(rest) is not null ? null : rest;
    }

    public bool Lists(Commit commit) => _listedHashes.Find(commit.Hash) is not null;

    /// <summary>Notes that a person's bullet stands for a change.</summary>
    public void Cover(Change change, Bullet bullet)
    {
        if (!_covered.ContainsKey(change))
        {
            _covered[change] = bullet;
            _reporter.Explain(
                PlainText.Line($"Left out {change.Lead.Commit}: the line '{bullet.FirstLine}' stands for it."));
        }
    }

    // The commits that give several entries.
    private static HashIndex<string> Squashes(List<MarkdownItem> items) => new(
        items
            .SelectMany(item => item.Change!.Commits)
            .GroupBy(commit => commit.Hash)
            .Where(same => same.Count() > 1)
            .Select(same => same.Key),
        hash => hash);

    // A bullet stands for the oldest change with its words, and for the pull requests that it cites.
    // Returns those that stand for none.
    private List<Bullet> MatchByWordsAndNumbers(List<Bullet> bullets, List<MarkdownItem> items)
    {
        List<MarkdownItem> oldestFirst = [.. Enumerable.Reverse(items)
            .OrderBy(item => item.Change!.Is("breaking"))
            .ThenBy(item => item.Change!.Lead.Commit.Date)];
        ILookup<string, Change> byWords = IndexByWords(oldestFirst);
        ILookup<string, (Commit Commit, Change Change)> byNumber = IndexByPullRequest(oldestFirst);
        List<Bullet> unmatched = [];
        foreach (Bullet bullet in bullets)
        {
            IEnumerable<Change> alike = GeneratedText.KeysOf(bullet).SelectMany(words => byWords[words]);
            List<Change> matches =
            [
                .. alike.Where(change => !_covered.ContainsKey(change)).Take(1),
                .. _generated.NumbersOf(bullet).SelectMany(number => OfOneCommit(byNumber[number])),
            ];
            matches.ForEach(change => Cover(change, bullet));
            unmatched.AddRange(matches.Count == 0 ? [bullet] : []);
        }

        return unmatched;
    }

    // Several commits may cite one number, and a bullet stands for the changes of only one: the oldest.
    // In a style that cites numbers alone, each further bullet is another reworded line, and takes the next commit.
    private IEnumerable<Change> OfOneCommit(IEnumerable<(Commit Commit, Change Change)> cited)
    {
        Commit? first = cited
            .FirstOrDefault(each => _generated.Style.CitesAsLoraxDoes || !_covered.ContainsKey(each.Change)).Commit;
        return cited.Where(each => each.Commit == first).Select(each => each.Change);
    }

    // Lorax's own line for the item would have no hash either, so a bullet without one may be that line, reworded.
    private bool LacksHash(MarkdownItem item) =>
        _generated.Style.Entry.Citations is { } citations ? !citations.Has("hashes") : item.Change!.Note is not null;

    // A person's bullet hides no breaking note that Lorax has not written before.
    private ILookup<string, Change> IndexByWords(List<MarkdownItem> items) => (
        from item in items
        where (item.Change!.BreakingNote.Length == 0 || LacksHash(item)) && BulletFor(item) is null
        from words in GeneratedText.KeysOf(item)
        where words.Length > 0
        select (Words: words, item.Change)).ToLookup(pair => pair.Words, pair => pair.Change!);

    private ILookup<string, (Commit Commit, Change Change)> IndexByPullRequest(List<MarkdownItem> items) => (
        from item in items
        where LacksHash(item) ? BulletFor(item) is null : !item.Change!.Is("breaking")
        from entry in item.Change!.Entries
        select (Entry: entry, item.Change)).ToLookup(pair =>
            _generated.PullRequestOf(pair.Entry), pair => (pair.Entry.Commit, pair.Change!));
}

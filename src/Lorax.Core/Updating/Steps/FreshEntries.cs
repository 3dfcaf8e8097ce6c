using Lorax.Changelogs;
using Lorax.Rendering;

namespace Lorax.Updating;

/// <summary>
/// The entries of the pending releases as Lorax would write them now, indexed for comparison with a file's bullets.
/// </summary>
internal sealed class FreshEntries
{
    private readonly GeneratedText _generated;
    private readonly List<MarkdownGroup> _groups;
    private readonly HashIndex<Commit> _byHash;
    private readonly HashIndex<Change> _reverted;
    private readonly ILookup<string, Commit> _byWords;

    public FreshEntries(List<PendingRelease> pending, GeneratedText generated)
    {
        _generated = generated;
        _groups = [.. pending.SelectMany(release => release.Groups)];
        List<(MarkdownItem Item, Commit Commit)> pairs = [.. _groups
            .SelectMany(group => group.Items)
            .SelectMany(item => item.Change?.Commits ?? [], (item, commit) => (item, commit))];
        Commits = pairs.ConvertAll(pair => pair.Commit);
        IEnumerable<Change> undone = _groups
            .SelectMany(group => group.Items)
            .Select(item => item.Change)
            .OfType<Change>()
            .Concat(pending.SelectMany(each => each.Release.Omitted))
            .Where(change => change.IsReverted)
            .ToList();
        _reverted = new(undone, change => change.Lead.Commit.Hash);
        _byHash = new(Commits.Concat(undone.SelectMany(change => change.Commits)), commit => commit.Hash);
        _byWords = pairs.ToLookup(pair => Citations.KeyOf(generated.TextOf(pair.Item)), pair => pair.Commit);
    }

    /// <summary>The commits, each as many times as it has entries.</summary>
    public List<Commit> Commits { get; }

    /// <summary>Whether the commit has an entry now, or has none because it was reverted.</summary>
    public bool Has(string hash) => _byHash.Find(hash) is not null;

    public bool IsReverted(string hash) => _reverted.Find(hash) is not null;

    /// <summary>Whether the commit was reverted, and no line says so. That is how release notes have it.</summary>
    public bool IsOmittedAsReverted(string hash) => _reverted.Find(hash) is { Note: not null };

    /// <summary>The commits of the entries that say the same as this text.</summary>
    public IEnumerable<Commit> CommitsSaying(string text) => _byWords[Citations.KeyOf(text)];

    /// <summary>Each entry's text, which leads to the title keys of its groups.</summary>
    /// <param name="listed">
    /// Commits that other lines list. An entry is also given in the form that it has without them.
    /// </param>
    public ILookup<string, string> GroupsByText(HashIndex<string> listed) => (
        from titled in _groups
        let titleKey = Citations.KeyOf(titled.Title)
        from whole in titled.Items
        from item in new[] { whole, _generated.WithoutListed(whole, listed) }.OfType<MarkdownItem>().Distinct()
        select (Text: _generated.TextOf(item), TitleKey: titleKey)).ToLookup(entry =>
            entry.Text, entry => entry.TitleKey);
}

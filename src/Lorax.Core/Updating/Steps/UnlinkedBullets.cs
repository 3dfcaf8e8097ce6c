using Lorax.Changelogs;
using Lorax.Rendering;

namespace Lorax.Updating;

/// <summary>
/// Finds the commits that a bullet without a hash is about:
/// by its very text, by the numbers that it cites, or by its words.
/// </summary>
internal sealed class UnlinkedBullets
{
    private readonly GeneratedText _generated;
    private readonly ILookup<string, Change> _byText;
    private readonly ILookup<string, Commit> _byNumber;
    private readonly ILookup<string, Commit> _byWords;

    /// <param name="releases">The releases whose commits the bullets may be about, newest first.</param>
    public UnlinkedBullets(IEnumerable<Release> releases, GeneratedText generated, bool includeBody)
    {
        _generated = generated;
        List<(Change Change, MarkdownItem Item)> changes = [.. releases
            .SelectMany(release =>
                release.Sections.SelectMany(section => section.Changes).Concat(release.Folded).Concat(release.Omitted))
            .Select(change => (change, generated.Layout.Item(change, includeBody)))];
        _byText = changes.ToLookup(each => generated.TextOf(each.Item), each => each.Change);
        _byNumber = changes
            .SelectMany(each => each.Change.Entries)
            .ToLookup(generated.PullRequestOf, entry => entry.Commit);
        _byWords = changes
            .SelectMany(each => WordsOf(each.Change, each.Item))
            .Where(each => each.Words.Length > 0)
            .ToLookup(each => each.Words, each => each.Commit);
    }

    /// <summary>Notes, for each bullet of the open sections that has no hash, the commits that it is about.</summary>
    /// <param name="justClosed">
    /// The file's newest release, if the input has it. Only an untouched bullet is taken to be about that.
    /// </param>
    public static void Identify(
        OpenSections open,
        List<PendingRelease> pending,
        (Release Release, ReleaseSection Section)? justClosed,
        ListedCommits listed,
        GeneratedText generated,
        bool includeBody)
    {
        List<Bullet> bullets = [.. open.Bullets.Where(bullet => listed.CitedBy(bullet).Count == 0)];
        if (bullets.Count == 0)
        {
            return;
        }

        var ofPending = new UnlinkedBullets(pending.Select(each => each.Release), generated, includeBody);
        HashSet<string> closedTexts = [.. justClosed?.Section.Bullets.Select(bullet => bullet.Text) ?? []];
        var ofClosed = new UnlinkedBullets(justClosed is { } closed ? [closed.Release] : [], generated, includeBody);
        foreach (Bullet bullet in bullets)
        {
            List<Commit> commits = ofPending.CommitsOf(bullet);

            // An uncited line that the closed release already has is a new note with the same words.
            bool mayBeLate = generated.NumbersOf(bullet).Count > 0 || !closedTexts.Contains(bullet.Text);
            listed.Imply(bullet, commits.Count == 0 && mayBeLate ? ofClosed.CommitsByText(bullet) : commits);
        }
    }

    public List<Commit> CommitsOf(Bullet bullet)
    {
        if (CommitsByText(bullet) is [_, ..] exact)
        {
            return exact;
        }

        List<Commit> cited = [.. _generated.NumbersOf(bullet).SelectMany(number => _byNumber[number]).Distinct()];

        // Of several commits with the same words, the oldest was listed first.
        return cited.Count > 0
            ? cited
            : [.. GeneratedText.KeysOf(bullet).SelectMany(words => _byWords[words]).Reverse().Take(1)];
    }

    // A line that several commits share now may have been written when it had only one.
    private static IEnumerable<(string Words, Commit Commit)> WordsOf(Change change, MarkdownItem item) =>
        GeneratedText.KeysOf(item).Select(words => (words, change.Lead.Commit))
            .Concat(change.Entries.Skip(1).Select(entry => (Citations.KeyOf(entry.Summary), entry.Commit)));

    // The line of a change that was reverted since was written for its first commit alone.
    private List<Commit> CommitsByText(Bullet bullet) => _byText[bullet.Text].LastOrDefault() switch
    {
        null => [],
        { IsReverted: true } change when bullet.Group.TitleKey != ChangelogBuilder.Reverted => [change.Lead.Commit],
        var change => [.. change.Commits],
    };
}

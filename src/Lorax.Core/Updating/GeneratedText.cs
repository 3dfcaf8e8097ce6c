using Lorax.Changelogs;
using Lorax.Rendering;

namespace Lorax.Updating;

/// <summary>
/// What Lorax would write into one file, in that file's style and encoding.
/// Comparing a bullet with this is how Lorax tells its own entries from a person's.
/// </summary>
internal sealed class GeneratedText(
    MarkdownLayout layout, ChangelogBuilder builder, Func<string, string> escapeForEncoding)
{
    public MarkdownLayout Layout => layout;

    public MarkdownStyle Style => layout.Style;

    /// <summary>
    /// The keys by which a bullet without a hash says the same as an item: all its words, and those of its summary.
    /// </summary>
    public static IEnumerable<string> KeysOf(Bullet bullet) =>
        new[] { bullet.Text, new EntrySample(bullet, weight: 1).Summary }.Select(Citations.KeyOf).Distinct();

    /// <summary>The item's keys: with its labels and without, and in the wording of any file.</summary>
    public static IEnumerable<string> KeysOf(MarkdownItem item) =>
        new[] { item.Front + item.Scope + item.Summary, item.Scope + item.Summary, item.Summary }
            .Concat(item.Change is { Note: not null } change ? Wording.Variants(change.Summary) : [])
            .Distinct()
            .Select(Citations.KeyOf)
            .Distinct();

    /// <summary>
    /// The pull requests that a bullet cites. A number in the running text counts only in a file that cites so.
    /// </summary>
    public List<string> NumbersOf(Bullet bullet)
    {
        if (Style.Entry.Citations?.Has("numbers") != true)
        {
            return bullet.Numbers;
        }

        var sample = new EntrySample(bullet, weight: 1);
        IEnumerable<string> inPlace = sample.Citations.Has("numbers") ? sample.Numbers : [];
        return [.. bullet.Numbers.Union(inPlace.SelectMany(number => Citations.MentionedNumbers(new(number))))];
    }

    /// <summary>Writes each character that the file's encoding lacks as a character reference.</summary>
    public string EscapeForEncoding(string markdown) => escapeForEncoding(markdown);

    public string HeadingOf(Release release) => escapeForEncoding(Style.Heading.TextOf(release));

    /// <summary>The item in the same form as <see cref="Bullet.Text"/>.</summary>
    public string TextOf(MarkdownItem item) =>
        escapeForEncoding(Bullet.Flatten("", item.Indented(marker: "", nested: false)));

    /// <summary>The item, cut down to the commits that are not listed yet; null when all of them are.</summary>
    public MarkdownItem? WithoutListed(MarkdownItem item, HashIndex<string> listed)
    {
        if (item.Change is not { } change)
        {
            return item;
        }

        // A line of notes is for the whole change, so any of its commits stands for it. None but its own hides a break.
        if (change.Note is not null)
        {
            IEnumerable<Commit> telling = change.IsBreaking ? [change.Lead.Commit] : change.Commits;
            return telling.Any(commit => listed.Find(commit.Hash) is not null) ? null : item;
        }

        List<Entry> lacking = change.Entries.FindAll(entry => listed.Find(entry.Commit.Hash) is null);
        if (lacking.Count == 0)
        {
            return null;
        }

        // A change and its revert make sense only together.
        if (lacking.Count == change.Entries.Count || change.IsReverted)
        {
            return item;
        }

        var rest = new Change(lacking[0], isReverted: false);
        rest.Entries.AddRange(lacking.Skip(1));
        bool includeBody = builder.IncludeBody ?? builder.Projects.Of(rest.Lead.Commit).Settings.IncludeBody;
        MarkdownItem shorter = layout.Item(rest, includeBody);
        return shorter.Scope == item.Scope ? shorter : item;
    }

    /// <summary>The entry's pull request as people cite it, such as <c>#4</c>; empty when it has none.</summary>
    public string PullRequestOf(Entry entry) =>
        entry.PullRequest is { } number ? builder.Projects.Links(entry.Commit).PullRequestLabel(number) : "";

    /// <summary>Whether the commit gives no entry at all, as when the settings skip it.</summary>
    public bool Skips(Commit commit) => builder.Projects.Classify(commit).Count == 0;

    /// <summary>
    /// The text of every entry that Lorax could have written for these commits, with or without the user's corrections.
    /// Each text leads to the title keys of the groups that it would stand in.
    /// </summary>
    public ILookup<string, string> PossibleEntries(List<Commit> commits)
    {
        List<(string Text, string Title)> entries = [];
        if (commits.Count > 0)
        {
            entries.AddRange(Entries(commits, builder.Projects));
            if (builder.Projects.Of(commits[0]).Settings.Overrides.Count > 0)
            {
                entries.AddRange(Entries(commits, builder.Projects.WithoutOverrides()));
            }
        }

        return entries.ToLookup(entry => entry.Text, entry => Citations.KeyOf(entry.Title));
    }

    private IEnumerable<(string Text, string Title)> Entries(List<Commit> commits, Projects projects)
    {
        // The commits as they were when the section was written, whichever release they have joined since.
        List<Entry> entries = [.. commits.SelectMany(commit => projects.Classify(commit.InRelease(null, null, null)))];
        ChangelogBuilder quiet =
            builder with { Projects = projects, Tag = null, Reporter = Reporter.Silent, Repository = null };
        Changelog changelog = quiet.Build(entries);
        return changelog.Releases
            .SelectMany(release => layout.Groups(release, changelog.IncludeBody))
            .SelectMany(group => group.Items, (group, item) => (TextOf(item), group.Title));
    }
}

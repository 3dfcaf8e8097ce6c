using Lorax.Changelogs;
using Lorax.Rendering;
using Lorax.Versions;

namespace Lorax.Updating;

/// <summary>
/// A stable release that gathers its pre-releases gets a copy of what people wrote under them:
/// reworded and added bullets, paragraphs, and the comments that keep a commit out.
/// </summary>
internal sealed class PrereleaseEdits(ChangelogDocument document, GeneratedText generated, bool includeBody)
{
    public void CopyTo(TargetRelease target)
    {
        List<ReleaseSection> gathered = target.IsNew ? Gathered(target.Release) : [];
        if (gathered.Count == 0)
        {
            return;
        }

        var unlinked = new UnlinkedBullets([target.Release], generated, includeBody);
        HashSet<string> seen =
        [
            .. target.Pending.Groups.SelectMany(group => group.Items).Select(generated.TextOf),
            .. target.Section.Bullets.Select(bullet => bullet.Text),
        ];
        HashIndex<Commit> commits = CommitsOf(target.Release);
        bool IsByPerson(Bullet bullet)
        {
            List<Commit> cited = [.. bullet.Hashes.Select(commits.Find).OfType<Commit>()];
            return !generated
                .PossibleEntries(cited.Count > 0 ? cited : unlinked.CommitsOf(bullet))
                .Contains(bullet.Text);
        }

        foreach (ReleaseSection section in gathered)
        {
            foreach (HeadingGroup group in section.Groups)
            {
                List<Bullet> bullets = [.. group.Bullets.Where(bullet => seen.Add(bullet.Text) && IsByPerson(bullet))];
                List<List<Line>> paragraphs = group.Paragraphs().FindAll(lines => IsNote(lines[0], section));
                Copy(group, bullets, paragraphs, target.Section);
            }
        }
    }

    private static HashIndex<Commit> CommitsOf(Release release)
    {
        IEnumerable<Change> changes = release.Sections.SelectMany(section => section.Changes);
        IEnumerable<Commit> commits = changes
            .Concat(release.Folded)
            .Concat(release.Omitted)
            .SelectMany(change => change.Commits);
        return new(commits, commit => commit.Hash);
    }

    // A line with the pre-release's own date, name or link would be wrong for the stable release.
    private static bool IsNote(Line first, ReleaseSection section) =>
        first is { IsRule: false, DefinedLabel: null }
            && !HeadingPattern.OfLine(first.Text, section.Heading).Contains("{");

    private static List<Line> Copies(List<Line> lines) =>
        lines.ConvertAll(
            line => new Line(line.Text, line.End) { IsVerbatim = line.IsVerbatim, IsComment = line.IsComment });

    // The file's pre-releases between the release and the one that it builds on, oldest first.
    private List<ReleaseSection> Gathered(Release release)
    {
        TagVersion? previous = TagVersion.Parse(release.Previous ?? "");
        if (TagVersion.Parse(release.Name ?? "") is not { IsPrerelease: false } stable
            || document.Newest?.Heading.Version is not { IsPrerelease: true } newest
            || !(ReleaseName.Compare(newest, stable) < 0))
        {
            return [];
        }

        return [.. document.NamedReleases
            .Select(section => (Section: section, section.Heading.Version))
            .TakeWhile(each => each.Version is { IsPrerelease: true } && each.Version.CompareTo(previous) > 0)
            .Select(each => each.Section)
            .Reverse()];
    }

    private void Copy(HeadingGroup source, List<Bullet> bullets, List<List<Line>> paragraphs, ReleaseSection target)
    {
        MarkdownStyle style = generated.Style;
        HeadingGroup Group(string title) =>
            target.FindOrAddGroup(title, style.Grouping.Titles.SkipWhile(other => other != title), style.Group);

        foreach (List<Line> paragraph in paragraphs)
        {
            // A comment needs no heading, and would leave one with nothing to show.
            Group(paragraph[0].IsComment ? "" : source.Title).AddParagraph(Copies(paragraph));
        }

        foreach (Bullet bullet in bullets)
        {
            Group(source.Title).Append(Copies(bullet.Lines), bullet.Parent?.FirstLine, style.Spacing.List);
        }
    }
}

using Lorax.Changelogs;
using Lorax.Links;
using Lorax.Text;

namespace Lorax.Updating;

/// <summary>Keeps the link definitions of a file's release headings in step with its releases.</summary>
internal sealed class ComparisonLinks(ChangelogDocument document, GeneratedText generated)
{
    /// <param name="written">The releases that the update wrote to, newest first, of which <paramref name="created"/> are new.</param>
    public void Update(List<TargetRelease> created, List<TargetRelease> written)
    {
        foreach (TargetRelease target in created)
        {
            if (generated.Layout.Style.Heading.DefinitionOf(target.Release) is { } definition)
            {
                document.AddDefinition(target.Section, generated.EscapeForEncoding(definition));
            }
        }

        List<TargetRelease> named = written.FindAll(target => target.Release.Name is not null);
        bool hasNewNewest = named.Count > 0 && created.Contains(named[0]) && document.Newest == named[0].Section;
        if (hasNewNewest && document.Unreleased is { } unreleased)
        {
            StartFromNewest(unreleased, named.ConvertAll(target => target.Release));
        }
    }

    // The comparison for unreleased work starts from the newest release.
    private void StartFromNewest(ReleaseSection unreleased, List<Release> releases)
    {
        Release newest = releases[0];
        if (document.FindDefinition(unreleased.LinkLabel) is { } definition)
        {
            definition.Text = WithStart(definition.Text, releases.Select(release => release.Previous).OfType<string>(), newest.Name!);
        }
        else if (unreleased.HeadingLine.HeadingText == $"[{Release.Unreleased}]"
            && generated.Layout.Style.Heading.DefinitionOf(newest with { Name = null, Previous = newest.Name }) is { } missing)
        {
            document.AddDefinition(unreleased, missing);
        }
    }

    // Replaces the first of the old tags that the comparison starts from.
    private static string WithStart(string definition, IEnumerable<string> oldTags, string newTag)
    {
        foreach (string old in oldTags.Select(LinkBuilder.Tag))
        {
            int at = definition.LastIndexOf(old, StringComparison.Ordinal);
            int end = at + old.Length;
            if (at > 0 && (definition.StartsAt("..", end) || end == definition.Length))
            {
                return definition.Remove(at, old.Length).Insert(at, LinkBuilder.Tag(newTag));
            }
        }

        return definition;
    }
}

using Lorax.Changelogs;
using Lorax.Links;
using Lorax.Text;

namespace Lorax.Updating;

/// <summary>Keeps the link definitions of a file's release headings in step with its releases.</summary>
internal sealed class ComparisonLinks(ChangelogDocument document, Wording wording)
{
    /// <param name="written">The releases that the update wrote to, newest first, of which <paramref name="created"/> are new.</param>
    public void Add(List<Release> created, List<Release> written, Dictionary<Release, Part> parts)
    {
        foreach (Release release in created)
        {
            if (wording.Layout.Definition(release) is { } definition)
            {
                document.Define(parts[release], wording.Fit(definition));
            }
        }

        // The comparison for unreleased work starts from the newest release.
        List<Release> named = written.FindAll(release => release.Name is not null);
        if (named.Count > 0 && created.Contains(named[0]) && document.Newest == parts[named[0]] && document.Unreleased is { } unreleased)
        {
            Repoint(unreleased, named);
        }
    }

    private void Repoint(Part unreleased, List<Release> named)
    {
        Line? definition = document.Definition(unreleased.Label);
        if (definition is null && unreleased.HeadingLine.HeadingText == $"[{Release.Unreleased}]"
            && wording.Layout.Definition(named[0] with { Name = null, Previous = named[0].Name }) is { } missing)
        {
            document.Define(unreleased, missing);
        }

        foreach (string old in named.Select(release => release.Previous).OfType<string>().Select(LinkBuilder.Tag))
        {
            int at = definition?.Text.LastIndexOf(old, StringComparison.Ordinal) ?? -1;
            if (at > 0 && (definition!.Text.StartsAt("..", at + old.Length) || at + old.Length == definition.Text.Length))
            {
                definition.Text = definition.Text.Remove(at, old.Length).Insert(at, LinkBuilder.Tag(named[0].Name!));
                return;
            }
        }
    }
}

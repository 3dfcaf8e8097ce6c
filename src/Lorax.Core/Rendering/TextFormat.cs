using System.Globalization;
using System.Text;
using Lorax.Changelogs;
using Lorax.Text;

namespace Lorax.Rendering;

/// <summary>Plain text, for a terminal, a mail or a tag's message: no markup and no addresses.</summary>
internal static class TextFormat
{
    public static string Render(Changelog changelog, Projects projects)
    {
        var text = new StringBuilder();
        foreach (Release release in changelog.Releases)
        {
            AppendHeading(text, release);
            foreach (Section section in release.Sections)
            {
                text.Append('\n').Append(section.Title).Append(":\n");
                foreach (Change change in section.Changes)
                {
                    AppendChange(text, change, changelog, projects);
                }
            }

            // Text cannot fold, so housekeeping is only counted.
            if (release.Folded.Count > 0)
            {
                text.Append('\n').Append(release.FoldedSummary).Append(".\n");
            }

            AppendContributors(text, release);
        }

        return CiLog.Inert(text.ToString());
    }

    private static void AppendHeading(StringBuilder text, Release release)
    {
        string name = PlainText.Line(release.Name ?? Release.Unreleased);
        string heading = name + release.Date?.ToString(" (yyyy-MM-dd)", CultureInfo.InvariantCulture);
        text.Append(text.Length > 0 ? "\n" : "");
        text.Append(heading).Append('\n');
        text.Append('=', heading.Length).Append('\n');
    }

    private static void AppendChange(StringBuilder text, Change change, Changelog changelog, Projects projects)
    {
        string scope = PlainText.Line(change.Scope ?? "");
        string references = string.Join(", ", Reference.Of(change, projects).Select(reference => reference.Label));

        // A list of commits has a section for breaks. Notes mark each one.
        text.Append(changelog.IsNotes && change.IsBreaking ? "  - Breaking: " : "  - ");
        text.Append(scope.Length > 0 ? scope + ": " : "");
        text.Append(PlainText.Line(change.Summary));
        text.Append(references.Length > 0 ? $" ({references})\n" : "\n");
        if (change.Details(changelog.IncludeBody) is { Length: > 0 } details)
        {
            foreach (string line in PlainText.Clean(details).Split('\n'))
            {
                text.Append(("      " + line).TrimEnd()).Append('\n');
            }
        }
    }

    private static void AppendContributors(StringBuilder text, Release release)
    {
        if (release.Contributors.Count == 0)
        {
            return;
        }

        text.Append('\n').Append(Contributors.Title).Append(":\n");
        foreach (string credit in release.Credits)
        {
            text.Append("  - ").Append(credit).Append('\n');
        }
    }
}

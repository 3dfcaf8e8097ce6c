using Lorax.Changelogs;
using Lorax.Files;
using Lorax.Rendering;
using Lorax.Text;
using Lorax.Updating;

namespace Lorax.Exporting;

/// <summary>Makes the new text of a Markdown changelog: by merging into what the file holds, or afresh.</summary>
internal sealed class MarkdownFile(ChangelogBuilder builder, ExportTarget target)
{
    /// <param name="format">The format that the user asked for; null to go by the file.</param>
    public string NewText(IReadOnlyList<Entry> entries, TextFile file, ChangelogFormat? format)
    {
        ChangelogDocument? document = string.IsNullOrWhiteSpace(file.Text) ? null : new(file.Text, target.Path, TagsOf(entries));
        var layout = new MarkdownLayout(StyleReader.Read(document, format, builder.MakesNotes(entries)), builder.Projects);
        WarnOfCutRelease(entries, document);
        if (document is not null && !target.Overwrite)
        {
            WarnOfFalseHeading(document);
            new ChangelogUpdate(document, builder, new(layout, builder, file.EscapeForEncoding)).Apply(entries, builder.Repository);
            return document.ToString();
        }

        Changelog changelog = builder.Build(entries);
        string text = file.EscapeForEncoding(layout.Render(changelog));
        if (target.WarnOfDropped && document is not null && DroppedText.Describe(document, changelog, text) is { } dropped)
        {
            builder.Reporter.Warn(PlainText.Line($"Rewriting '{target.Path}' drops {dropped}."), Remedy.KeepFile);
        }

        return LineEnds.Like(file.Text, text);
    }

    private HashSet<string> TagsOf(IReadOnlyList<Entry> entries) =>
        [.. entries.Select(entry => entry.Commit.Release ?? builder.Tag).OfType<string>().Where(tag => tag != Release.Unreleased)];

    private void WarnOfCutRelease(IReadOnlyList<Entry> entries, ChangelogDocument? document)
    {
        if (entries[0].Commit.Repository?.CutRelease is { } cut && (target.Overwrite || document?.Find(cut) is null))
        {
            string message =
                $"The range starts inside {cut}, so its section lacks the earlier commits, and later runs will leave it so.";
            builder.Reporter.Warn(PlainText.Line(message), Remedy.StartAtTag);
        }
    }

    private void WarnOfFalseHeading(ChangelogDocument document)
    {
        if (document.FalseHeading is { } line)
        {
            builder.Reporter.Warn(PlainText.Line(
                $"'{line.Text}' in '{target.Path}' is no Markdown heading, so it is not taken for a release. "
                + "Start such lines with ##."));
        }
    }
}

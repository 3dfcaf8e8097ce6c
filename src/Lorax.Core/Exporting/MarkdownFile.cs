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
        ChangelogDocument? document = string.IsNullOrWhiteSpace(file.Text)
            ? null
            : new(file.Text, target.Path, NamesIn(entries));
        WarnOfCutRelease(entries, document);
        if (document is not null && !target.Overwrite)
        {
            return Merged(document, entries, file, format);
        }

        Changelog changelog = builder.Build(entries);
        var layout = new MarkdownLayout(StyleReader.BuiltIn(document, format, changelog.IsNotes), builder.Projects);
        string text = file.EscapeForEncoding(layout.Render(changelog));
        if (target.WarnOfDropped
            && document is not null
            && DroppedText.Describe(document, changelog, text) is { } dropped)
        {
            builder.Reporter.Warn(PlainText.Line($"Rewriting '{target.Path}' drops {dropped}."), Remedy.KeepFile);
        }

        return LineEnds.Like(file.Text, text);
    }

    // A second run must change no byte, so whatever it would change is changed now.
    private string Merged(
        ChangelogDocument document, IReadOnlyList<Entry> entries, TextFile file, ChangelogFormat? format)
    {
        if (new ChangelogUpdate(document, entries, builder, format, file.EscapeForEncoding).Apply())
        {
            string text = document.ToString();
            ChangelogBuilder again = builder with { Reporter = Reporter.Silent };
            again = again with { Habits = HabitSource.For(again, entries, target, text) };
            document = new(text, target.Path, NamesIn(entries));
            new ChangelogUpdate(document, entries, again, format, file.EscapeForEncoding).Apply();
        }

        return document.ToString();
    }

    // What a heading may name. Of the tags outside the input, a word such as "latest" could as well be a group's title.
    private HashSet<string> NamesIn(IReadOnlyList<Entry> entries) =>
    [
        .. entries
            .Select(entry => entry.Commit.Release ?? builder.Tag)
            .OfType<string>()
            .Where(tag => tag != Release.Unreleased),
        .. ChangelogUpdate.TagsOf(entries).Where(tag => Versions.TagVersion.Parse(tag) is not null),
    ];

    private void WarnOfCutRelease(IReadOnlyList<Entry> entries, ChangelogDocument? document)
    {
        if (entries[0].Commit.Repository?.CutRelease is { } cut && (target.Overwrite || document?.Find(cut) is null))
        {
            string message =
                $"The range starts inside {cut}, so its section lacks the earlier commits, "
                + "and later runs will leave it so.";
            builder.Reporter.Warn(PlainText.Line(message), Remedy.StartAtTag);
        }
    }
}

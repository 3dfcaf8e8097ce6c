using Lorax.Changelogs;
using Lorax.Files;
using Lorax.Rendering;
using Lorax.Text;

namespace Lorax.Exporting;

/// <summary>
/// A file that cannot be merged: JSON, HTML, text, or a template's output.
/// It is written whole, with a checksum, and is replaced only while nobody has edited it.
/// </summary>
internal sealed class WholeFile(ChangelogExport export, ExportTarget target, ChangelogFormat format)
{
    private static readonly string[] WithHtmlComments = [".md", ".markdown", ".html", ".htm", ".xml"];

    /// <returns>Null when the file is already as it should be.</returns>
    public byte[]? NewBytes(IReadOnlyList<Entry> entries, TextFile? existing)
    {
        Changelog changelog = export.Builder.Build(entries);
        string? protectedText = target.Overwrite ? null : existing?.Text;
        if (protectedText is not null)
        {
            WarnOfDroppedReleases(changelog, protectedText);
        }

        TextFile file = InUnicode(existing);
        string text = LineEnds.Like(file.Text, Render(changelog));
        if (text == existing?.Text)
        {
            return null;
        }

        if (!string.IsNullOrWhiteSpace(protectedText) && !Checksum.IsIntact(protectedText!))
        {
            throw NotReplaceable();
        }

        return file.Encode(text);
    }

    // These formats have no way to write a character that a code page lacks.
    private TextFile InUnicode(TextFile? existing)
    {
        if (existing is null)
        {
            return TextFile.New(TextFile.IsUnicode(target.Encoding) ? target.Encoding : null);
        }

        return existing.HoldsEveryCharacter ? existing : TextFile.New();
    }

    private string Render(Changelog changelog)
    {
        Projects projects = export.Builder.Projects;
        if (export.Template is not null)
        {
            // Where Lorax does not know how a comment is written, it leaves the output as it is.
            string output = export.Template.Render(changelog, projects, export.Cancellation);
            return WithHtmlComments.Contains(target.Extension) ? Checksum.AsComment(output) : output;
        }

        string text = format.Render(changelog, projects);
        return format switch
        {
            ChangelogFormat.Json => Checksum.AsJsonKey(text),
            ChangelogFormat.Html => Checksum.AsComment(text),
            _ => Checksum.AsLastLine(text),
        };
    }

    private void WarnOfDroppedReleases(Changelog changelog, string old)
    {
        if (changelog.Releases[changelog.Releases.Count - 1].Previous is not { } earlier)
        {
            return;
        }

        bool hadEarlier = old.Contains($"\"name\": \"{earlier}\"") || old.Contains($"{earlier} (");
        if (hadEarlier && Checksum.IsIntact(old))
        {
            string message =
                $"'{target.Path}' cannot be merged, so writing it again drops {earlier} and what came before.";
            export.Reporter.Warn(PlainText.Line(message), Remedy.ReadEveryRelease);
        }
    }

    private LoraxException NotReplaceable()
    {
        string output = export.Template is null ? $"the {format} format" : "a template's output";
        string message =
            $"'{target.Path}' holds text that is not known to be Lorax's own, and {output} cannot be merged.";
        return new("ChangelogNotReplaceable", ErrorKind.WriteError, message, target.Path)
        {
            Remedy = format == ChangelogFormat.Text ? Remedy.OverwriteOrMerge : Remedy.Overwrite,
        };
    }
}

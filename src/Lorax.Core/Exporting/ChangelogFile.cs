using Lorax.Files;
using Lorax.Rendering;
using Lorax.Updating;

namespace Lorax.Exporting;

/// <summary>Reads a changelog file, has its new text made, and writes it if it differs.</summary>
internal sealed class ChangelogFile(ChangelogExport export, ExportTarget target, RepositoryProbe? repository)
{
    // Markdown in one of these files would be a mistake.
    private static readonly string[] OtherMarkup = [".rst", ".adoc", ".asciidoc", ".rdoc", ".org", ".pod", ".xml", ".yml", ".yaml"];

    /// <param name="approve">Asked just before the change, and only if there is one.</param>
    /// <returns>Whether the file changed.</returns>
    public bool Write(IReadOnlyList<Entry> entries, Func<bool> approve)
    {
        TextFile? before = Read();
        byte[]? bytes = NewBytes(entries, before);
        if (bytes is null || !approve())
        {
            return false;
        }

        using var hold = AtomicFile.Hold(target.Path, export.Cancellation);

        // Another run may have written in the meantime.
        TextFile? now = Read();
        if (now?.Text != before?.Text)
        {
            bytes = NewBytes(entries, now);
        }

        export.Cancellation.ThrowIfCancellationRequested();
        if (bytes is not null)
        {
            hold.Write(bytes);
        }

        return bytes is not null;
    }

    // Null when there is no file, or none worth keeping.
    private TextFile? Read()
    {
        if (!File.Exists(target.Path) && !Directory.Exists(target.Path))
        {
            return null;
        }

        try
        {
            return TextFile.Read(target.Path, "Changelog", ChangelogDocument.MaxBytes, target.Encoding);
        }
        catch (LoraxException problem) when (problem.InnerException is FileNotFoundException)
        {
            return null;
        }
        catch (LoraxException problem) when (problem.Id == "ChangelogNotText" && target.Overwrite)
        {
            return null;
        }
    }

    // Null when the file is already as it should be.
    private byte[]? NewBytes(IReadOnlyList<Entry> entries, TextFile? existing)
    {
        ChangelogFormat? format = export.Format ?? ChangelogFormats.ForPath(target.Path);
        MarkdownStyle? style = format?.Style();
        if (export.Template is not null || (format is not null && style is null))
        {
            return new WholeFile(export, target, format ?? default).NewBytes(entries, existing);
        }

        if (format is null && OtherMarkup.Contains(target.Extension))
        {
            string message = $"Lorax has no format for {target.Extension} files.";
            throw new LoraxException("FormatNotSupported", ErrorKind.InvalidArgument, message, target.Path)
            {
                Remedy = Remedy.ChooseFormat,
            };
        }

        TextFile file = existing ?? TextFile.New(target.Encoding);
        string text = new MarkdownFile(export.Builder, target, repository).NewText(entries, file, style);
        return text == existing?.Text ? null : file.Encode(text);
    }
}

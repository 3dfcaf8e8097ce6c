using Lorax.Files;
using Lorax.Rendering;
using Lorax.Updating;

namespace Lorax.Exporting;

/// <summary>Reads a changelog file, has its new text made, and writes it if it differs.</summary>
internal sealed class ChangelogFile(ChangelogExport export, ExportTarget target)
{
    // Null for Markdown in the file's own style.
    private ChangelogFormat? Format => export.Format ?? ChangelogFormats.ForPath(target.Path);

    /// <param name="approve">Asked just before the change, and only if there is one.</param>
    /// <returns>Whether the file changed.</returns>
    public bool Write(IReadOnlyList<Entry> entries, Func<bool> approve)
    {
        TextFile? before = Read();
        byte[]? bytes = NewBytes(entries, before);
        if (bytes is null && !AtomicFile.HasLeftovers(target.Path))
        {
            return false;
        }

        // Taking the file also clears away what a killed run left beside it.
        if (!approve())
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
        if (bytes is null)
        {
            return false;
        }

        if (target.WarnOfDropped && target.Overwrite && now is not null && Format?.IsMarkdown() != false)
        {
            string text = TextFile.Decode(bytes, target.Encoding)!.Text;
            new DroppedText(export, target, entries).SaveIfLost(now, text);
        }

        hold.Write(bytes);
        return true;
    }

    /// <summary>What the file would become. Nothing is written.</summary>
    public PreparedFile Prepare(IReadOnlyList<Entry> entries)
    {
        TextFile? before = Read();
        byte[]? bytes = NewBytes(entries, before);
        string text = (bytes is null ? before : TextFile.Decode(bytes, target.Encoding))!.Text;
        string? name = export.Builder.Tag;
        bool isMarkdown = export.Template is null && Format?.IsMarkdown() != false;
        return new(
            bytes, text, name is not null && isMarkdown ? ChangelogRelease.NotesOf(text, target.Path, name) : null);
    }

    /// <summary>Whether the file exists, and lists every commit in the Lorax layout.</summary>
    public bool ListsEveryCommit() =>
        Format is null && Read() is { } file && BuiltInStyles.ListsEveryCommit(new(file.Text, target.Path));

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
        ChangelogFormat? format = Format;
        if (export.Template is not null || format?.IsMarkdown() == false)
        {
            return new WholeFile(export, target, format ?? default).NewBytes(entries, existing);
        }

        if (format is null && ChangelogPath.IsOtherMarkup(target.Extension))
        {
            string message = $"Lorax has no format for {target.Extension} files.";
            throw new LoraxException("FormatNotSupported", ErrorKind.InvalidArgument, message, target.Path)
            {
                Remedy = Remedy.ChooseFormat,
            };
        }

        TextFile file = existing ?? TextFile.New(target.Encoding);
        string text = new MarkdownFile(export.Builder, target).NewText(entries, file, format);
        return text == existing?.Text ? null : file.Encode(text);
    }
}

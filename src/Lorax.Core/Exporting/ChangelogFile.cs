using Lorax.Changelogs;
using Lorax.Files;
using Lorax.Rendering;
using Lorax.Text;
using Lorax.Updating;

namespace Lorax.Exporting;

/// <summary>Decides what a changelog file becomes: a new file, a merge, a replacement, or a refusal.</summary>
internal sealed class ChangelogFile(ChangelogExport export, ExportTarget target, RepositoryProbe? repository)
{
    private string Path => target.Path;

    private ChangelogBuilder Builder => export.Builder;

    private string Extension => System.IO.Path.GetExtension(Path).ToLowerInvariant();

    /// <param name="approve">Asked just before the change, and only if there is one.</param>
    /// <returns>Whether the file changed.</returns>
    public bool Write(IReadOnlyList<Entry> entries, Func<bool> approve)
    {
        TextFile? before = Read();
        byte[]? bytes = Prepare(entries, before);
        if (bytes is null || !approve())
        {
            return false;
        }

        using var hold = AtomicFile.Hold(Path, export.Cancellation);
        TextFile? now = Read();
        // Another run may have written in the meantime.
        bytes = now?.Text == before?.Text ? bytes : Prepare(entries, now);
        export.Cancellation.ThrowIfCancellationRequested();
        if (bytes is not null)
        {
            hold.Write(bytes);
        }

        return bytes is not null;
    }

    // The file's new bytes; null when it is already as it should be.
    private byte[]? Prepare(IReadOnlyList<Entry> entries, TextFile? existing)
    {
        ChangelogFormat? format = export.Format ?? ChangelogFormats.ForPath(Path);
        bool isMarkdown = export.Template is null && format is null or ChangelogFormat.Lorax or ChangelogFormat.KeepAChangelog;
        if (isMarkdown && format is null && Extension is ".rst" or ".adoc" or ".asciidoc" or ".rdoc" or ".org" or ".pod" or ".xml" or ".yml" or ".yaml")
        {
            throw new LoraxException("FormatNotSupported", ErrorKind.InvalidArgument,
                $"Lorax has no format for {Extension} files.", Path)
            {
                Remedy = Remedy.ChooseFormat,
            };
        }

        // The other formats have no way to write a character that a code page lacks.
        TextFile file = existing is null ? TextFile.New(isMarkdown || TextFile.IsUnicode(target.Encoding) ? target.Encoding : null)
            : isMarkdown || existing.HoldsEveryCharacter ? existing : TextFile.New();
        string text = isMarkdown ? Markdown(entries, file, format) : WithLineEnds(Whole(entries, format ?? default, existing?.Text), file);
        if (text == existing?.Text)
        {
            return null;
        }

        if (!isMarkdown && !target.Overwrite && !string.IsNullOrWhiteSpace(existing?.Text) && !Checksum.IsIntact(existing!.Text))
        {
            throw new LoraxException("ChangelogNotReplaceable", ErrorKind.WriteError,
                $"'{Path}' holds text that is not known to be Lorax's own, and {(export.Template is null ? $"the {format} format" : "a template's output")} cannot be merged.", Path)
            {
                Remedy = format == ChangelogFormat.Text ? Remedy.OverwriteOrMerge : Remedy.Overwrite,
            };
        }

        return file.Encode(text);
    }

    private static string WithLineEnds(string text, TextFile file) =>
        file.Text.IndexOf('\n') is > 0 and var end && file.Text[end - 1] == '\r' ? text.Replace("\r\n", "\n").Replace("\n", "\r\n") : text;

    private TextFile? Read()
    {
        try
        {
            return File.Exists(Path) || Directory.Exists(Path) ? TextFile.Read(Path, "Changelog", ChangelogDocument.MaxBytes, target.Encoding) : null;
        }
        catch (LoraxException problem) when ((target.Overwrite && problem.Id == "ChangelogNotText") || problem.InnerException is FileNotFoundException)
        {
            return null;
        }
    }

    private string Whole(IReadOnlyList<Entry> entries, ChangelogFormat format, string? old)
    {
        Changelog changelog = Builder.Build(entries);
        if (!target.Overwrite && old is not null && changelog.Releases[changelog.Releases.Count - 1].Previous is { } earlier
            && (old.Contains($"\"name\": \"{earlier}\"") || old.Contains($"{earlier} (")) && Checksum.IsIntact(old))
        {
            export.Reporter.Warn(PlainText.Line($"'{Path}' cannot be merged, so writing it again drops {earlier} and what came before."), Remedy.ReadEveryRelease);
        }

        if (export.Template is not null)
        {
            // Where Lorax does not know how a comment is written, it leaves the output as it is.
            string output = export.Template.Render(changelog, Builder.Projects, export.Cancellation);
            return Extension is ".md" or ".markdown" or ".html" or ".htm" or ".xml" ? Checksum.AsComment(output) : output;
        }

        string text = format.Render(changelog, Builder.Projects);
        return format == ChangelogFormat.Json ? Checksum.AsJsonKey(text) : format == ChangelogFormat.Html ? Checksum.AsComment(text) : Checksum.AsLastLine(text);
    }

    private string Markdown(IReadOnlyList<Entry> entries, TextFile file, ChangelogFormat? format)
    {
        HashSet<string> tags = [.. entries.Select(entry => entry.Commit.Release ?? Builder.Tag).OfType<string>().Where(tag => tag != Release.Unreleased)];
        ChangelogDocument? document = string.IsNullOrWhiteSpace(file.Text) ? null : new(file.Text, Path, tags);
        MarkdownLayout layout = (format ?? (document?.IsKeepAChangelog == true ? ChangelogFormat.KeepAChangelog : default)) == ChangelogFormat.KeepAChangelog
            ? new KeepAChangelogLayout(Builder.Projects) { KeepsV = document?.Newest?.Heading!.Version is { Prefix: "v" } }
            : new LoraxLayout(Builder.Projects);
        if (entries[0].Commit.Repository?.CutRelease is { } cut && (target.Overwrite || document?.Releases.Any(part => part.Heading!.Names(cut)) != true))
        {
            export.Reporter.Warn(PlainText.Line($"The range starts inside {cut}, so its section lacks the earlier commits, and later runs will leave it so."), Remedy.StartAtTag);
        }

        if (document is not null && !target.Overwrite)
        {
            if (document.FalseHeading is { } line)
            {
                export.Reporter.Warn(PlainText.Line($"'{line.Text}' in '{Path}' is no Markdown heading, so it is not taken for a release. Start such lines with ##."));
            }

            new ChangelogUpdate(document, Builder, new(layout, Builder, file.Fit), export.Reporter).Apply(entries, repository);
            return document.ToString();
        }

        Changelog changelog = Builder.Build(entries);
        string text = file.Fit(layout.Render(changelog));
        if (target.WarnOfDropped && document is not null && Dropped(document, changelog, text) is { } dropped)
        {
            export.Reporter.Warn(PlainText.Line($"Rewriting '{Path}' drops {dropped}."), Remedy.KeepFile);
        }

        return WithLineEnds(text, file);
    }

    private static string? Dropped(ChangelogDocument old, Changelog changelog, string text)
    {
        List<string> releases = [.. old.Releases.Select(part => part.Heading!).Where(heading => !changelog.Releases.Any(heading.Names)).Select(heading => heading.Name).OfType<string>()];
        if (releases.Count > 0)
        {
            return string.Join(", ", releases.Take(5)) + (releases.Count > 5 ? $" and {releases.Count - 5} more releases" : "");
        }

        HashSet<string> kept = [.. text.Split('\n')];
        List<Line> entries = [.. old.Releases.SelectMany(part => part.Items).Where(item => item.Hashes.Count > 0).SelectMany(item => item.Lines)];
        return old.Lines.Except(entries).Any(line => line is { IsBlank: false, HeadingLevel: 0, DefinedLabel: null } && !Item.IsScope(line) && !kept.Contains(line.Text))
            ? "text that a person wrote"
            : null;
    }
}

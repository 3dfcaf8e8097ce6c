using Lorax.Configuration;
using Lorax.Exporting;
using Lorax.Manifests;
using Lorax.Rendering;
using Lorax.Text;

namespace Lorax.Releasing;

/// <summary>The changelog's part in a release: the file's new bytes, and the release's notes.</summary>
/// <param name="export">Its builder has the release's tag and date.</param>
internal sealed class ReleaseChangelog(ChangelogExport export, string path, Settings settings)
{
    private readonly ExportTarget _target = new(path);

    /// <param name="drafts">Gets the file. Null when only the notes are wanted.</param>
    /// <returns>The Markdown under the release's heading.</returns>
    public string Draft(List<Entry> entries, FileDrafts? drafts)
    {
        if (entries.Count == 0)
        {
            export.Reporter.Warn(PlainText.Line(
                $"{export.Builder.Tag} has no commits to list, so it has no notes and the changelog is left alone."));
            return "";
        }

        PreparedFile prepared = Prepare(entries);
        byte[]? before = FileDraft.BytesOf(path);
        drafts?.Put(path, before, prepared.Bytes ?? before!);
        if (string.IsNullOrWhiteSpace(prepared.ReleaseNotes))
        {
            export.Reporter.Warn(PlainText.Line(
                $"{export.Builder.Tag} has no notes: each of its changes is reverted, hidden or housekeeping."));
        }

        return prepared.ReleaseNotes ?? "";
    }

    private PreparedFile Prepare(List<Entry> entries)
    {
        // The other formats cannot be merged, so one release would take the place of all before it.
        if (ChangelogFormats.ForPath(path) is { } format && !format.IsMarkdown())
        {
            throw ReleaseErrors.NotMarkdown(path);
        }

        try
        {
            bool makesNotes = settings.NotesSetting ?? !export.ListsEveryCommit(_target);
            ChangelogExport chosen = export with { Builder = export.Builder with { Notes = makesNotes } };
            return AsAlreadyWritten(chosen, entries) ?? chosen.Prepare(entries, _target);
        }
        catch (LoraxException problem) when (problem.Id == "FormatNotSupported")
        {
            throw ReleaseErrors.NotMarkdown(path);
        }
    }

    // A release that was written on an earlier day, and lacks only its tag, gets no commit just for a new date.
    private PreparedFile? AsAlreadyWritten(ChangelogExport chosen, List<Entry> entries)
    {
        if (ListedDate() is not { } listed)
        {
            return null;
        }

        var date = new DateTimeOffset(listed.Year, listed.Month, listed.Day, 0, 0, 0, TimeSpan.Zero);
        ChangelogExport trial =
            chosen with { Builder = chosen.Builder with { Date = date, Reporter = Reporter.Silent } };
        return trial.Prepare(entries, _target) is { Bytes: null } unchanged ? unchanged : null;
    }

    private DateTime? ListedDate()
    {
        try
        {
            return ChangelogRelease.Read(path, export.Builder.Tag, encoding: null, Reporter.Silent)[0].Date;
        }
        catch (LoraxException problem) when (problem.Kind == ErrorKind.NotFound)
        {
            return null;
        }
    }
}

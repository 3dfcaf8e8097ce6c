using Lorax.Classification.Inference;
using Lorax.Text;
using Lorax.Versions;

namespace Lorax.Changelogs;

/// <summary>Recognises the commits that write the changelog, and so have no place in it.</summary>
internal static class ChangelogEdits
{
    // The models were trained with these as documents.
    private static readonly HashSet<string> OtherNames = SummaryWords.Set("history.markdown changelog.markdown");

    public static bool Is(Entry entry)
    {
        bool speaksOfChangelog = NamesChangelog(entry.Summary) || NamesChangelog(entry.Scope ?? "");

        // The paths of a commit with a prefix are not read unless they are asked for.
        if ((!speaksOfChangelog && ChangeJudge.IsDecided(entry)) || entry.Commit.ChangedPaths is not [_, ..] paths)
        {
            return false;
        }

        // A script's own commit may have a null among its paths.
        if (paths.Any(path => path is null))
        {
            return false;
        }

        // Deeper down, history.md may be a page of the manual, so there the title must agree.
        bool isEdit = speaksOfChangelog
            ? paths.All(IsChangelog) || GoesWithRelease(entry, paths)
            : paths.All(path => path.IndexOf('/') < 0 && IsChangelog(path));
        return isEdit && Alerts.Find(entry) is null;
    }

    private static bool GoesWithRelease(Entry entry, IReadOnlyList<string> paths) =>
        (!ChangeJudge.IsDecided(entry) || ChangeKinds.Of(entry).IsHousekeeping())
        && SpeaksOfRelease(entry)
        && paths.Any(IsChangelog)
        && paths.All(IsOfRelease);

    // The code and the templates of a product that makes changelogs have the word in their paths too.
    private static bool IsChangelog(string path) =>
        path.Substring(path.LastIndexOf('/') + 1) is var name
        && (PathKinds.Of(name) == PathKind.News || OtherNames.Contains(name.ToLowerInvariant()))
        && (name == path || path.EndsWith(".md", StringComparison.OrdinalIgnoreCase))
        && !path.ContainsIgnoreCase("template");

    private static bool NamesChangelog(string text) =>
        text.ContainsIgnoreCase("changelog") || text.ContainsIgnoreCase("release notes");

    // "Bump to 1.4.2 and write changelog" in the release 1.4.2, or "Prepare for release: update changelog".
    // Any other version is a dependency's or a platform's.
    private static bool SpeaksOfRelease(Entry entry)
    {
        string[] words = SummaryWords.Of(entry.Summary);
        string[] versions = Array.FindAll(words, SummaryWords.IsVersion);
        return versions.Length > 0
            ? entry.Commit.Release is { } own && Array.TrueForAll(versions, version => ReleaseName.Same(version, own))
            : words.Contains("prepare");
    }

    private static bool IsOfRelease(string path) =>
        IsChangelog(path)
        || PathKinds.Of(path) is PathKind.Manifest or PathKind.Doc
        || path.Equals("VERSION", StringComparison.OrdinalIgnoreCase);
}

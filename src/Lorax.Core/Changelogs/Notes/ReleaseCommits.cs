using Lorax.Classification.Inference;
using Lorax.Configuration;
using Lorax.Text;
using Lorax.Versions;

namespace Lorax.Changelogs;

/// <summary>Recognises the commits that only make a release, write its notes, or open the work on the next.</summary>
internal static class ReleaseCommits
{
    private static readonly HashSet<string> Actions = SummaryWords.Set(
        "release releases released releasing publish published publishing tag tagged cut "
        + "prepare prepared preparing prep preparation preparations start begin reopen finalize finalise");

    private static readonly HashSet<string> Subjects = SummaryWords.Set(
        "version versions changelog changelogs changelog.md changes.md history.md release-notes");

    private static readonly HashSet<string> Fillers = SummaryWords.Set(
        "a the to for of and & in on from is this now new next after before post post-release pre pre-release prerelease "
        + "bump bumped bumping bumps update updated updating updates set increment roll ready working work back "
        + "number numbers date notes note entry entries development dev iteration cycle snapshot packages package "
        + "stable final alpha beta rc candidate preview patch minor major hotfix automated automatic "
        + "main master switch change progress maven-release-plugin skip ci / - -> → => 🔖");

    public static bool Is(Entry entry)
    {
        if (IsHeadedByItsRelease(entry))
        {
            return true;
        }

        string[] words = SummaryWords.Of(entry.Summary);
        if (words is ["reset" or "revert" or "prepare", "for", "vnext"])
        {
            return true;
        }

        bool isDeclared = TypeCatalog.WellKnown(entry.Type) == "release"
            || entry.Scope?.ToLowerInvariant() == "release";
        bool hasVersion = Array.Exists(words, SummaryWords.IsVersion);
        bool hasAction = isDeclared || Array.Exists(words, Actions.Contains);
        if (!hasVersion && !hasAction && !Array.Exists(words, Subjects.Contains))
        {
            return false;
        }

        if (IsNamedForItsRelease(entry, words))
        {
            return true;
        }

        // The author's word that it is a feature or a fix outranks the look of its summary.
        if (entry.Source != EntrySource.Inferred
            && ChangeKinds.OfType(entry.Type) is ChangeKind.Added or ChangeKind.Fixed)
        {
            return false;
        }

        // A dependency may be called anything, "next" and "dev" too.
        if (!hasAction && DependencyBump.Parse(entry.Summary) is { From: not null })
        {
            return false;
        }

        string[] others = Array.FindAll(words, word => !IsOfReleasing(word));
        if (others.Length == 0)
        {
            // "Update tag" or "Start work" could be anything, but "Prepare release" and "Bump version" could not.
            return isDeclared
                || Array.Exists(words, word => Subjects.Contains(word) || word is "release" or "iteration")
                || words is ["reopen" or "prepare" or "start" or "begin", .., "development"]
                || (hasVersion && (hasAction || !MayNameAnother(entry, words) || NamesItsRelease(entry, words)));
        }

        // One other word is the project's name: "Release widget 1.2.0". In "Bump walrus to 1.2.0" it is a dependency's.
        if (others is not [not ("fix" or "fixes" or "fixed" or "revert" or "support")] || !hasVersion)
        {
            return false;
        }

        // "Prepare for CUDA 13.4" and "Bump deps for the 8.0.400 release" speak of another product's release.
        bool speaksOfAnother = !isDeclared && words.Contains("for") && IsFarFromItsRelease(entry, words);
        return hasAction ? !speaksOfAnother : NamesItsRelease(entry, words);
    }

    // "feat: release Widget v1.2.0" and "Release Widget 1.2 (Iron)", in the release 1.2.0.
    private static bool IsNamedForItsRelease(Entry entry, string[] words) =>
        words is ["release", _, var version, ..] and { Length: <= 4 }
        && SummaryWords.IsVersion(version)
        && IsItsRelease(entry, version);

    private static bool IsItsRelease(Entry entry, string word) =>
        TagVersion.Parse(entry.Commit.Release ?? "") is { } own && TagVersion.Parse(word)?.CompareTo(own) == 0;

    // "Bump walrus@3.1.0" and "msrv: bump to 1.82", where "widget@3.1.0" alone is a release.
    private static bool MayNameAnother(Entry entry, string[] words) =>
        DependencyBump.StartsWithVerb(entry.Summary)
        && (entry.Scope is not null || Array.Exists(words, word => word.IndexOf('@') >= 0));

    private static bool IsFarFromItsRelease(Entry entry, string[] words) =>
        TagVersion.Parse(entry.Commit.Release ?? entry.Commit.PreviousRelease ?? "") is { } own
        && TagVersion.Parse(Array.Find(words, SummaryWords.IsVersion)!) is { } named
        && Math.Abs(named.Major - own.Major) > 1;

    private static bool IsOfReleasing(string word) =>
        Actions.Contains(word) || Subjects.Contains(word) || Fillers.Contains(word) || SummaryWords.IsVersion(word)
        || word.TrimStart('#').All(char.IsDigit);

    // "v1.2.0: Thanks to all!" only makes the release if it leaves the product alone, or brings the release's notes.
    private static bool IsHeadedByItsRelease(Entry entry) =>
        entry is { Scope: { } scope, Commit.Release: { } release }
        && SummaryWords.IsVersion(scope)
        && ReleaseName.Same(scope, release)
        && PathSummary.Of(entry.Commit.ChangedPaths) is { } files
        && (!files.HasAny(PathSummary.Source) || (files.HasAny(PathSummary.News) && entry.Type is not ("feature" or "fix")));

    // "Widget 1.2.0", "1.2.0 - widget" or "Bump widget to v1.2.0", in the release 1.2.0.
    private static bool NamesItsRelease(Entry entry, string[] words) =>
        IsItsRelease(entry, words[0]) || IsItsRelease(entry, words[words.Length - 1]);
}

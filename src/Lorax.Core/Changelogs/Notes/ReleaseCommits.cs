using Lorax.Classification.Inference;
using Lorax.Configuration;
using Lorax.Versions;

namespace Lorax.Changelogs;

/// <summary>Recognises the commits that only make a release, or open the work on the next.</summary>
internal static class ReleaseCommits
{
    private static readonly HashSet<string> Actions = SummaryWords.Set(
        "release releases released releasing publish published publishing tag tagged cut "
        + "prepare prepared preparing prep preparation preparations start begin finalize finalise");

    private static readonly HashSet<string> Subjects = SummaryWords.Set(
        "version versions changelog changelogs changelog.md changes.md history.md release-notes");

    private static readonly HashSet<string> Fillers = SummaryWords.Set(
        "a the to for of and & in on from is this now new next after before post post-release pre pre-release prerelease "
        + "bump bumped bumping bumps update updated updating updates set increment roll ready working work back "
        + "number numbers date notes note entry entries development dev iteration cycle snapshot packages package "
        + "stable final alpha beta rc candidate preview patch minor major hotfix automated automatic "
        + "maven-release-plugin skip ci - -> → => 🔖");

    public static bool Is(Entry entry)
    {
        if (IsHeadedByItsRelease(entry))
        {
            return true;
        }

        string[] words = SummaryWords.Of(entry.Summary);
        bool isDeclared = TypeCatalog.WellKnown(entry.Type) == "release"
            || entry.Scope?.ToLowerInvariant() == "release";
        bool hasVersion = Array.Exists(words, SummaryWords.IsVersion);
        bool hasAction = isDeclared || Array.Exists(words, Actions.Contains);
        if (!hasVersion && !hasAction && !Array.Exists(words, Subjects.Contains))
        {
            return false;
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
            return hasVersion
                || isDeclared
                || Array.Exists(words, word => Subjects.Contains(word) || word is "release" or "iteration");
        }

        // One other word is the project's name: "Release widget 1.2.0". In "Bump walrus to 1.2.0" it is a dependency's.
        return others.Length == 1 && hasVersion && (hasAction || NamesItsRelease(entry, words));
    }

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

    // "Widget 1.2.0", in the release 1.2.0.
    private static bool NamesItsRelease(Entry entry, string[] words) =>
        words is [_, var version]
            && entry.Commit.Release?.EndsWith(version.TrimStart('v'), StringComparison.OrdinalIgnoreCase) == true;
}

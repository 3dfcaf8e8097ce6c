using Lorax.Classification;
using Lorax.Classification.Inference;

namespace Lorax.Changelogs;

/// <summary>Recognises the changes that only update dependencies.</summary>
internal static class DependencyUpdates
{
    private static readonly HashSet<string> Nouns = SummaryWords.Set(
        "dependencies dependency deps dep packages lockfile lockfiles submodule submodules");

    // With one of these, the update is the means to something that users see.
    private static readonly HashSet<string> Purposes = SummaryWords.Set(
        "fix fixes fixing resolve resolves avoid prevent allow allows enable enables stop crash bug graph resolution");

    public static bool Is(Entry entry)
    {
        bool isByBot = Bots.IsAuthorOf(entry.Commit);
        bool hasScope = ChangeKinds.HasDependencyScope(entry);
        if (isByBot && hasScope)
        {
            return true;
        }

        string summary = LeadIns.Strip(entry.Summary);
        if (!DependencyBump.StartsWithVerb(summary))
        {
            return false;
        }

        DependencyBump? bump = DependencyBump.Parse(summary);
        bool isHousekeeping = ChangeKinds.Of(entry).IsHousekeeping();
        if (ChangeJudge.IsDecided(entry))
        {
            return bump is not null && (hasScope || isHousekeeping);
        }

        bool saysBump = ChangeKinds.Verb(summary) is "bump" or "bumped";
        if (bump is not null && (isByBot || isHousekeeping || saysBump || bump.From is not null))
        {
            return true;
        }

        string[] words = SummaryWords.Of(summary);
        if (Array.Exists(words, word => Purposes.Contains(word) || DependencyBump.AffectsUsers(word)))
        {
            return false;
        }

        // "Update dependencies", or "Update the SDK" with no change to the product's own source.
        PathSummary? files = PathSummary.Of(entry.Commit.ChangedPaths);
        bool changesOnlyBuild = files is not null
            && files.HasAny(PathSummary.Manifest | PathSummary.Build)
            && !files.HasAny(PathSummary.Source);
        bool namesOne = bump is not null
            || isByBot
            || words.Contains("sdk")
            || Array.Exists(words, SummaryWords.IsVersion);
        return Nouns.Contains(words[words.Length - 1])
            || (changesOnlyBuild && (namesOne || Array.Exists(words, Nouns.Contains)));
    }
}

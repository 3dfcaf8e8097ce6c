using Lorax.History;
using Lorax.Text;
using Lorax.Versions;

namespace Lorax.Releasing;

/// <summary>Decides the next tag. It reads nothing and says nothing: the same facts always give the same tag.</summary>
internal static class VersionRule
{
    /// <param name="called">The largest bump that a change calls for.</param>
    /// <param name="label">The name of a pre-release series; null for a stable version.</param>
    public static VersionDecision Decide(VersionFacts facts, Bump called, string? label)
    {
        bool isLowered = called == Bump.Major && (facts.Latest?.Major ?? 0) == 0;
        var decision = new VersionDecision(facts.LatestTag, isLowered ? Bump.Minor : called)
        {
            IsLoweredBeforeOne = isLowered,
        };
        TagVersion next = Raise(facts.LatestStable, decision.Bump);

        // A pre-release already stands for a bump. It can end, or change its label, without any new commit.
        if (facts.Latest is { IsPrerelease: true } prerelease && Raise(prerelease, Bump.None).CompareTo(next) >= 0)
        {
            next = Raise(prerelease, Bump.None);
            if (called != Bump.None || label is null || PrereleaseLabel.Count(prerelease, label) is null)
            {
                decision = decision with { Bump = Step(facts.LatestStable, next), FollowsPrerelease = true };
            }
        }

        if (decision.Bump == Bump.None)
        {
            return decision;
        }

        if (facts.Latest is null && VersionFacts.Parse(facts.ProjectVersion) is { } own
            && Raise(own, Bump.None).CompareTo(next) > 0)
        {
            next = Raise(own, Bump.None);
            decision = decision with { FollowsProjectVersion = true };
        }

        return WithFreeTag(decision, facts, next, label);
    }

    // A branch that is not merged yet may have used the number.
    private static VersionDecision WithFreeTag(VersionDecision decision, VersionFacts facts, TagVersion next, string? label)
    {
        string prefix = facts.Latest?.Prefix ?? FirstPrefix(facts.TagPattern);
        string tag = prefix + Number(next) + Suffix(facts.Latest, next, label);
        List<string> others = [.. facts.Tags.Where(other => TagVersion.Parse(other)?.Prefix == prefix)];
        List<string> passed = [];
        while (others.Find(other => ReleaseName.Same(other, tag)) is { } taken)
        {
            others.Remove(taken);
            passed.Add(taken);
            next = label is null ? Raise(next, decision.Bump) : next;
            tag = prefix + Number(next) + Suffix(VersionFacts.Parse(taken), next, label);
        }

        return decision with { Tag = tag, TakenTags = passed };
    }

    // The first tag has to be one that the pattern will find.
    private static string FirstPrefix(string? pattern)
    {
        Func<string, bool> matches = ReleaseRules.Matcher(pattern);
        string[] candidates = ["v", pattern?.Split('*', '?')[0] ?? "", ""];
        return Array.Find(candidates, Fits) ?? "v";

        bool Fits(string prefix) => matches(prefix + "0.1.0") && TagVersion.Parse(prefix + "0.1.0")?.Prefix == prefix;
    }

    private static TagVersion Raise(TagVersion? from, Bump bump)
    {
        (long major, long minor, long patch) = (from?.Major ?? 0, from?.Minor ?? 0, from?.Patch ?? 0);
        return VersionFacts.Parse(bump switch
        {
            Bump.Major => $"{major + 1}.0.0",
            Bump.Minor => $"{major}.{minor + 1}.0",
            Bump.Patch => $"{major}.{minor}.{patch + 1}",
            _ => $"{major}.{minor}.{patch}",
        })!;
    }

    private static Bump Step(TagVersion? from, TagVersion to)
    {
        if (to.Major != (from?.Major ?? 0))
        {
            return Bump.Major;
        }

        return to.Minor != (from?.Minor ?? 0) ? Bump.Minor : Bump.Patch;
    }

    private static string Number(TagVersion version) => $"{version.Major}.{version.Minor}.{version.Patch}";

    private static string Suffix(TagVersion? last, TagVersion next, string? label)
    {
        if (label is null)
        {
            return "";
        }

        if (last is null || Number(last) != Number(next) || PrereleaseLabel.Count(last, label) is not { } count)
        {
            return $"-{label}.1";
        }

        // rc1 is followed by rc2, and rc.1 by rc.2.
        string separator = Ascii.IsDigit(last.Label.At(label.Length)) ? "" : ".";
        return $"-{label}{separator}{count + 1}";
    }
}

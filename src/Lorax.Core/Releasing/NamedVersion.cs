using Lorax.Changelogs;
using Lorax.Classification;
using Lorax.History;
using Lorax.Text;
using Lorax.Versions;

namespace Lorax.Releasing;

/// <summary>A version that a person chose for the next release, in a footer or as an argument.</summary>
/// <param name="Commit">The commit whose footer names it; null for an argument.</param>
internal sealed record NamedVersion(string Text, Commit? Commit = null)
{
    private const string Token = "Release-As";

    private string Source => Commit is null ? $"The version '{Text}'" : $"'{Token}: {Text}' in {Commit}";

    private string WayOut => Commit is null ? "" : $" A newer commit with another {Token} footer overrules it.";

    /// <summary>What the newest <c>Release-As</c> footer that still holds says; null when there is none.</summary>
    /// <param name="changes">The pending changes, which tell what has been reverted.</param>
    public static NamedVersion? InFooters(PendingChanges pending, List<Change> changes, VersionFacts facts)
    {
        foreach (Commit commit in pending.Commits)
        {
            if (Footer.ValueOf(commit, Token) is not { } value || IsReverted(commit, changes))
            {
                continue;
            }

            var named = new NamedVersion(value.Split('\n')[0].Trim(), commit);
            if (!named.IsForAnotherPackage(facts))
            {
                // A footer is spent once a pre-release has its commit and has come as far as it asked.
                bool isAhead = named.Parse(facts)?.CompareTo(facts.Latest) > 0;
                return pending.Prereleased.Contains(commit.Hash) && !isAhead ? null : named;
            }
        }

        return null;
    }

    /// <summary>The tag for this version, or an error when it is none or is not above the series.</summary>
    /// <param name="hasNews">Whether anything since the latest pre-release calls for another.</param>
    /// <param name="label">
    /// The name of a pre-release series, which applies unless the version has its own label.
    /// </param>
    public VersionDecision Decide(VersionFacts facts, bool hasNews, string? label)
    {
        TagVersion version = Require(facts);
        CheckIsAbove(version, facts);
        if (label is null || version.IsPrerelease)
        {
            return Decision(TagSpelling.Write(facts, version));
        }

        return !hasNews && VersionRule.RepeatsLatest(facts, version.Number, label)
            ? new(Bump.None, version.Number) { Tag = facts.LatestTag }
            : Decision(TagSpelling.Write(facts, version.Number, label));

        VersionDecision Decision(string tag) =>
            new(version.Number.StepFrom(facts.StableNumber), version.Number) { Tag = tag };
    }

    private static bool IsReverted(Commit commit, List<Change> changes) =>
        changes.Exists(change => change.IsReverted && change.Entries.Exists(entry => entry.Commit == commit));

    private TagVersion? Parse(VersionFacts facts) => Text.Any(char.IsWhiteSpace) ? null : facts.Pattern.VersionOf(Text);

    private bool IsForAnotherPackage(VersionFacts facts) =>
        Parse(facts) is { Package.Length: > 0 } version
        && TagFamily.Normalize(version.Package) != TagFamily.Normalize(TagVersion.PackageOf(facts.Prefix));

    private TagVersion Require(VersionFacts facts)
    {
        if (Parse(facts) is not { } version || version.Build.Any(c => !Ascii.IsWord(c) && c is not ('.' or '-')))
        {
            throw Invalid("is no version. Write it as 1.2.0 or 1.2.0-rc.1.");
        }

        if (IsForAnotherPackage(facts))
        {
            throw Invalid($"is not of this series, whose tags start with '{facts.Prefix}'. Give the number alone.");
        }

        return version.IsPrerelease && PrereleaseLabel.Fault(version.Label) is { } fault
            ? throw Invalid($"has no valid pre-release label. {fault}")
            : version;
    }

    private void CheckIsAbove(TagVersion version, VersionFacts facts)
    {
        if (version.CompareTo(facts.Stable) <= 0)
        {
            throw NotAbove($"is not above the latest release, {facts.StableTag}.");
        }

        if (version.CompareTo(facts.Latest) <= 0)
        {
            throw NotAbove($"is not above the latest release, {facts.LatestTag}.");
        }

        string? taken = facts.Tags.FirstOrDefault(tag => tag.Version.CompareTo(version) == 0)?.Name
            ?? (version.IsPrerelease ? facts.ShippedAs(version.Number) : null);
        if (taken is not null)
        {
            throw NotAbove($"is not above {taken}, which is on another branch.");
        }
    }

    private LoraxException Invalid(string why) => Refusal("InvalidVersion", why);

    private LoraxException NotAbove(string why) => Refusal("VersionNotAbove", why);

    private LoraxException Refusal(string id, string why)
    {
        ErrorKind kind = Commit is null ? ErrorKind.InvalidArgument : ErrorKind.InvalidData;
        return new(id, kind, PlainText.Line($"{Source} {why}{WayOut}"), Text);
    }
}

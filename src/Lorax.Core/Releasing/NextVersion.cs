using Lorax.Changelogs;
using Lorax.History;
using Lorax.Releasing;
using Lorax.Text;

namespace Lorax.Versions;

/// <summary>The version that the unreleased commits call for. As text, it is the next tag.</summary>
public sealed class NextVersion
{
    private NextVersion(string? current, string? next, Bump bump, string reason, Commit? commit) =>
        (Current, Next, Bump, Reason, Commit) = (current, next, bump, reason, commit);

    /// <summary>The latest release's tag; null before the first.</summary>
    public string? Current { get; }

    /// <summary>The next tag. The same as <see cref="Current"/> when nothing calls for a release.</summary>
    public string? Next { get; }

    public Bump Bump { get; }

    public string Reason { get; }

    /// <summary>The commit that decided, if one did.</summary>
    public Commit? Commit { get; }

    public override string ToString() => Next ?? "";

    /// <param name="entries">Those of released commits are ignored.</param>
    /// <param name="label">The name of a pre-release series, such as <c>rc</c>; null for a stable version.</param>
    internal static NextVersion After(RepositoryContext? repository, IEnumerable<Entry> entries, string? label)
    {
        PrereleaseLabel.Check(label);
        var facts = VersionFacts.Of(repository);
        IEnumerable<Entry> unreleased = entries.Where(entry => entry.Commit.Release is null);
        Change? deciding = ChangeWeight.Heaviest(ReleaseChanges.Of(unreleased, relate: true));

        VersionDecision decision = VersionRule.Decide(facts, ChangeWeight.Of(deciding), label);

        string reason = PlainText.Line(VersionReason.Explain(decision, facts, deciding));
        return new(facts.LatestTag, decision.Tag, decision.Bump, reason, deciding?.Lead.Commit);
    }
}

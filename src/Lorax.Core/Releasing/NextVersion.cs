using Lorax.Changelogs;
using Lorax.Configuration;
using Lorax.History;
using Lorax.Manifests;
using Lorax.Releasing;
using Lorax.Text;

namespace Lorax.Versions;

/// <summary>The version that the unreleased commits call for. As text, it is the next tag.</summary>
public sealed class NextVersion
{
    private NextVersion(
        VersionFacts facts, VersionDecision decision, IEnumerable<string> grounds, Commit? commit, Reporter? reporter)
    {
        List<string> warnings = [.. VersionReason.Warnings(decision, facts)];
        warnings.ForEach(warning => reporter?.Warn(PlainText.Line(warning)));

        Current = facts.LatestTag;
        Next = decision.Tag;
        Bump = decision.Bump;
        Reason = CiLog.InertWhenWrapped(PlainText.Line(string.Join(" ", grounds.Concat(warnings))));
        Commit = Bump == Bump.None ? null : commit;
        if (Next is not null && facts.Pattern.VersionOf(Next) is { } version)
        {
            string build = version.Build.Length > 0 ? "+" + version.Build : "";
            Version = string.Join(".", version.Digits) + version.Tail + build;
        }
    }

    /// <summary>The latest release's tag; null before the first.</summary>
    public string? Current { get; }

    /// <summary>The next tag. The same as <see cref="Current"/> when nothing calls for a release.</summary>
    public string? Next { get; }

    public Bump Bump { get; }

    public string Reason { get; }

    /// <summary>The commit that decided, if one did.</summary>
    public Commit? Commit { get; }

    /// <summary>
    /// <see cref="Next"/> as a project's files write it: with dots, and without the tags' prefix and suffix.
    /// </summary>
    internal string? Version { get; }

    public override string ToString() => Next ?? "";

    /// <param name="entries">Those that a stable release has are ignored.</param>
    /// <param name="label">The name of a pre-release series, such as <c>rc</c>; null for a stable version.</param>
    internal static NextVersion After(
        RepositoryContext? repository, IEnumerable<Entry> entries, string? label, Reporter? reporter = null)
    {
        List<Entry> all = [.. entries];
        List<Commit> commits = [.. all.Select(entry => entry.Commit).Distinct()];
        return After(repository, PendingChanges.Among(commits, all, repository), label, reporter);
    }

    /// <param name="label">The name of a pre-release series, such as <c>rc</c>; null for a stable version.</param>
    /// <param name="settings">Those that the entries were made under, if they are not the repository's.</param>
    internal static NextVersion After(
        RepositoryContext? repository,
        PendingChanges pending,
        string? label,
        Reporter? reporter,
        Settings? settings = null)
    {
        PrereleaseLabel.Check(label);
        VersionFacts facts = FactsOf(repository, mayBePrerelease: label is not null);
        bool relate = (settings ?? repository?.Settings ?? Settings.Default).Defaults.RelatesCommits;
        List<Change> changes = pending.Changes(relate);
        Change? deciding = ChangeWeight.Heaviest(changes);
        List<Change> news = pending.Prereleased.Count == 0 ? changes : pending.ChangesSincePrerelease(relate);
        bool hasNews = ChangeWeight.Heaviest(news) is not null;

        if (NamedVersion.InFooters(pending, changes, facts) is { Commit: { } naming } named)
        {
            VersionDecision chosen = named.Decide(facts, hasNews, label);
            IEnumerable<string> grounds = chosen.Bump == Bump.None
                ? VersionReason.Grounds(chosen, facts, null)
                : [$"{naming} has the footer Release-As: {named.Text}."];
            return new(facts, chosen, grounds, naming, reporter);
        }

        VersionDecision decision = VersionRule.Decide(facts, ChangeWeight.Of(deciding), hasNews, label);
        if (VersionReason.MaintenanceWarning(decision, facts, deciding) is { } warning)
        {
            reporter?.Warn(PlainText.Line(warning));
        }

        return new(facts, decision, VersionReason.Grounds(decision, facts, deciding), deciding?.Lead.Commit, reporter);
    }

    /// <summary>
    /// A version that the user gave, spelt as the series' tags are. One that is not above them is an error.
    /// </summary>
    /// <param name="label">
    /// The name of a pre-release series, which applies unless the version has its own label.
    /// </param>
    internal static NextVersion Named(
        RepositoryContext? repository, string version, Reporter? reporter = null, string? label = null)
    {
        PrereleaseLabel.Check(label);
        VersionFacts facts = FactsOf(repository, mayBePrerelease: true);
        VersionDecision decision = new NamedVersion(version).Decide(facts, hasNews: true, label);
        return new(facts, decision, ["The version was given."], null, reporter);
    }

    // Only a pre-release's label depends on the kind of project, so no other version pays for looking at its files.
    private static VersionFacts FactsOf(RepositoryContext? repository, bool mayBePrerelease)
    {
        bool isModule = mayBePrerelease && repository is { Path.Length: > 0 }
            && ProjectFiles.IsPowerShellModule(repository.Path, repository.Settings);
        return VersionFacts.Of(repository) with { IsPowerShellModule = isModule };
    }
}

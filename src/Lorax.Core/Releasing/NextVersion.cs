using System.Globalization;
using Lorax.Changelogs;
using Lorax.History;
using Lorax.Text;

namespace Lorax.Versions;

/// <summary>The part of a version that goes up.</summary>
public enum Bump
{
    None,
    Patch,
    Minor,
    Major,
}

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
        if (label is not null && label.Split('.').Any(part => part.Length == 0 || !part.All(c => Ascii.IsLetter(c) || Ascii.IsDigit(c) || c == '-')))
        {
            throw new LoraxException("InvalidPrerelease", ErrorKind.InvalidArgument,
                $"'{PlainText.Line(label)}' is no pre-release label. Use letters, digits, hyphens and dots, as in rc or beta.", label);
        }

        string? currentTag = repository?.LatestRelease;
        TagVersion? current = Version(currentTag), stable = Version(repository?.LatestStableRelease);
        bool beforeOne = (current?.Major ?? 0) == 0;
        Change? deciding = ReleaseChanges.Of(entries.Where(entry => entry.Commit.Release is null), relate: true)
            .SelectMany(release => release.Changes).Reverse().OrderByDescending(Weight).FirstOrDefault();
        Bump bump = deciding is null ? Bump.None : Weight(deciding);
        string reason = bump == Bump.None
            ? $"Nothing {(currentTag is null ? "so far" : "since " + currentTag)} is a breaking change, a feature, a fix or a gain in performance."
            : Explain(deciding!, bump == Bump.Major && beforeOne);
        Commit? commit = bump == Bump.None ? null : deciding!.Lead.Commit;
        bump = bump == Bump.Major && beforeOne ? Bump.Minor : bump;

        TagVersion next = Raise(stable, bump);
        if (current is { IsPrerelease: true } && Raise(current, Bump.None) is var promised && promised.CompareTo(next) >= 0)
        {
            // The pre-release already stands for a bump. It ends, or changes its label, without any new commit.
            next = promised;
            if (bump != Bump.None || label is null || Count(current, label) is null)
            {
                reason = $"{currentTag} is a pre-release of it.{(bump == Bump.None ? "" : " " + reason)}";
                bump = next.Major != (stable?.Major ?? 0) ? Bump.Major : next.Minor != (stable?.Minor ?? 0) ? Bump.Minor : Bump.Patch;
            }
        }

        if (bump == Bump.None)
        {
            return new(currentTag, currentTag, bump, PlainText.Line(reason), commit);
        }

        string prefix = current?.Prefix ?? FirstPrefix(repository?.Settings.TagPattern);
        if (current is null && Version(repository?.UpcomingRelease) is { } own && Raise(own, Bump.None) is var first && first.CompareTo(next) > 0)
        {
            next = first;
            reason += $" There is no tag yet, and the project's own version is {repository!.UpcomingRelease}.";
        }

        string tag = prefix + Number(next) + Suffix(current, next, label);
        // A branch that is not merged yet may have used the number.
        List<string> others = [.. repository?.Tags.Where(other => TagVersion.Parse(other)?.Prefix == prefix) ?? []];
        while (others.Find(other => ReleaseName.Same(other, tag)) is { } taken)
        {
            others.Remove(taken);
            reason += $" {taken} is taken.";
            next = label is null ? Raise(next, bump) : next;
            tag = prefix + Number(next) + Suffix(Version(taken), next, label);
        }

        reason += Version(tag)!.CompareTo(current) < 0 ? $" As a version, {tag} sorts before {currentTag}." : "";
        return new(currentTag, tag, bump, PlainText.Line(reason), commit);
    }

    // The first tag has to be one that the pattern will find.
    private static string FirstPrefix(string? pattern) =>
        Array.Find(["v", pattern?.Split('*', '?')[0] ?? "", ""], prefix => ReleaseRules.Matcher(pattern)(prefix + "0.1.0") && TagVersion.Parse(prefix + "0.1.0")?.Prefix == prefix) ?? "v";

    private static Bump Weight(Change change) =>
        change.IsReverted ? Bump.None
        : change.Is("breaking") ? (change.Entries.Exists(entry => entry.Source != EntrySource.Inferred) ? Bump.Major : Bump.Minor)
        : change.Is("feature") || change.Is("deprecation") ? Bump.Minor
        : change.Is("fix") || change.Is("perf") || change.Is("security") || change.Is("revert") ? Bump.Patch
        : Bump.None;

    private static string Explain(Change change, bool lowered) =>
        $"{change.Lead.Commit} has the type {change.Lead.Type}"
        + (change.Lead.Source == EntrySource.Inferred ? ", inferred" : "") + (lowered ? ", which before 1.0 is a minor bump." : ".");

    private static TagVersion? Version(string? tag) => tag is null ? null : TagVersion.Parse(tag) ?? throw new LoraxException(
        "ReleaseNotAVersion", ErrorKind.InvalidData, $"The latest release, '{PlainText.Line(tag)}', is not a version to count from.", tag)
    { Remedy = Remedy.ChooseTags };

    private static TagVersion Raise(TagVersion? from, Bump bump)
    {
        (long major, long minor, long patch) = (from?.Major ?? 0, from?.Minor ?? 0, from?.Patch ?? 0);
        return Version(bump switch
        {
            Bump.Major => $"{major + 1}.0.0",
            Bump.Minor => $"{major}.{minor + 1}.0",
            Bump.Patch => $"{major}.{minor}.{patch + 1}",
            _ => $"{major}.{minor}.{patch}",
        })!;
    }

    private static string Number(TagVersion version) => $"{version.Major}.{version.Minor}.{version.Patch}";

    private static string Suffix(TagVersion? current, TagVersion next, string? label)
    {
        if (label is null)
        {
            return "";
        }

        if (current is null || Number(current) != Number(next) || Count(current, label) is not { } count)
        {
            return $"-{label}.1";
        }

        // rc1 is followed by rc2, and rc.1 by rc.2.
        return $"-{label}{(Ascii.IsDigit(current.Label.At(label.Length)) ? "" : ".")}{count + 1}";
    }

    // The pre-release's number in the label's series; null when it is of another series.
    private static long? Count(TagVersion version, string label) =>
        !version.Label.StartsAtIgnoreCase(label) ? null
        : version.Label.Length == label.Length ? 0
        : int.TryParse(version.Label.Substring(label.Length).TrimStart('.', '-'), NumberStyles.None, CultureInfo.InvariantCulture, out int count) ? count : null;
}

using Lorax.Classification;
using Lorax.Classification.Inference;
using Lorax.Text;

namespace Lorax.Changelogs;

/// <summary>
/// Finds the security fixes, removals, deprecations and raised minimum versions that hide behind a chore's prefix or
/// inside a pull request.
/// A user must hear of these, so notes never fold them.
/// </summary>
internal static class Alerts
{
    private static readonly string[] AdvisoryPrefixes = ["CVE-", "GHSA-", "RUSTSEC-", "PYSEC-", "GO-20"];

    private static readonly HashSet<string> Flaws = SummaryWords.Set(
        "vulnerability vulnerabilities vulnerable redos xss csrf ssrf xxe");

    private static readonly HashSet<string> FlawsAfterSecurity = SummaryWords.Set(
        "fix fixes issue issues hole flaw bug patch patches update updates advisory problem risk");

    private static readonly HashSet<string> Mends = SummaryWords.Set(
        "fix fixes fixed patch patched address addresses resolve resolves mitigate mitigates remove removes");

    private static readonly HashSet<string> Audits = SummaryWords.Set("audit govulncheck cargo-deny allowlist");

    private static readonly HashSet<string> PublicThings = SummaryWords.Set(
        "support deprecated api apis option options flag flags parameter command cmdlet endpoint setting");

    private static readonly HashSet<string> Raises = SummaryWords.Set(
        "bump bumps bumped raise raises raised increase increases increased update updates updated upgrade "
        + "require set");

    // With one of these, what goes is the project's own use of something: "Remove use of deprecated ioutil".
    private static readonly HashSet<string> PrivateThings = SummaryWords.Set(
        "use uses usage usages call calls warning warnings unused unnecessary unneeded redundant duplicate dead "
        + "internal private test tests ci docs documentation comment comments example examples lint linter compiler");

    /// <summary>Null when the entry is none of these.</summary>
    public static Judgement? Find(Entry entry)
    {
        ChangeKind kind = ChangeKinds.Of(entry);
        bool isDeclared = ChangeJudge.IsDecided(entry);
        if (isDeclared && kind is ChangeKind.Security or ChangeKind.Deprecated or ChangeKind.Removed)
        {
            return Of(kind, entry.Reason);
        }

        string verb = ChangeKinds.Verb(entry.Summary);
        if (ChangeKinds.Deprecates(verb))
        {
            return Of(ChangeKind.Deprecated, $"it starts with '{verb}'");
        }

        // Documents, tests and the CI may speak of such things, but change nothing for users.
        if (kind is ChangeKind.Documentation or ChangeKind.Tests || entry.Type == "ci")
        {
            return null;
        }

        string[] words = SummaryWords.Of(entry.Summary);
        return Security(entry, words)
            ?? Deprecation(words)
            ?? Removal(entry, verb, words)
            ?? Requirement(entry, verb, words);
    }

    /// <summary>Null unless the whole change was merged from a security advisory's private fork.</summary>
    public static Judgement? OfFork(Entry lead) => MergeTitles.IsOfAdvisory(lead.Commit.Message)
        ? OfAdvisory(lead, lead.Commit.Subject) ?? Of(ChangeKind.Security, "it was merged from an advisory's fork")
        : null;

    private static Judgement Of(ChangeKind kind, string reason) => new(kind, kind.Type(), reason) { MustShow = true };

    private static Judgement? Security(Entry entry, string[] words)
    {
        if (OfAdvisory(entry, entry.Summary) is { } named)
        {
            return named;
        }

        // A job that looks for flaws mends none.
        if (Array.Exists(words, word => word.StartsAt("scan") || word is "workflow" or "reporting" or "policy"))
        {
            return null;
        }

        int at = Array.IndexOf(words, "security");
        bool namesAFlaw = Array.Exists(words, Flaws.Contains) && ChangeKinds.Of(entry) != ChangeKind.Added;
        bool isSecurityFix = (at >= 0 && at + 1 < words.Length && FlawsAfterSecurity.Contains(words[at + 1]))
            || entry.Summary.ContainsIgnoreCase("[security]");
        return namesAFlaw || isSecurityFix ? Of(ChangeKind.Security, "its summary speaks of a security flaw") : null;
    }

    private static Judgement? OfAdvisory(Entry entry, string title)
    {
        if (Advisory(entry, title) is not { } advisory)
        {
            return null;
        }

        Judgement security = Of(ChangeKind.Security, $"it names the advisory {advisory}");
        return entry.Summary.Contains(advisory) ? security : security with { Mentions = [$"See {advisory}."] };
    }

    // A bot's body quotes another project's notes, with that project's advisories.
    private static string? Advisory(Entry entry, string title)
    {
        if (AdvisoryIn(title) is { } named)
        {
            return named;
        }

        if (AdvisoryIn(entry.Body) is null || Bots.IsAuthorOf(entry.Commit))
        {
            return null;
        }

        return entry.Body.Split('\n')
            .Where(line => !TellsOfAudit(SummaryWords.Of(line), entry))
            .Select(AdvisoryIn)
            .FirstOrDefault(advisory => advisory is not null);
    }

    // "Ignore RUSTSEC-2026-0001 for now", or in a feature's body "the audit fails on GO-2026-0001".
    private static bool TellsOfAudit(string[] words, Entry entry) =>
        !Array.Exists(words, Mends.Contains)
        && (words.Contains("ignore")
            || (ChangeKinds.Of(entry) == ChangeKind.Added && Array.Exists(words, Audits.Contains)));

    private static string? AdvisoryIn(string text)
    {
        foreach (string prefix in AdvisoryPrefixes)
        {
            int start = text.IndexOf(prefix, StringComparison.Ordinal);
            int end = start < 0 ? 0 : text.SkipWhile(start, c => char.IsLetterOrDigit(c) || c == '-');
            if (start >= 0 && end - start >= "GO-2024-0001".Length)
            {
                return text.Substring(start, end - start);
            }
        }

        return null;
    }

    // "Mark resize as deprecated".
    private static Judgement? Deprecation(string[] words) =>
        words is ["mark" or "marks" or "marked" or "make", .., "deprecated" or "obsolete"]
            ? Of(ChangeKind.Deprecated, "it marks something as deprecated")
            : null;

    // "Bump the MSRV to 1.85" and "Raise the minimum Python to 3.11" end the support for what is older.
    private static Judgement? Requirement(Entry entry, string verb, string[] words)
    {
        if (!Raises.Contains(verb)
            || (ChangeJudge.IsDecided(entry) && !ChangeKinds.Of(entry).IsHousekeeping())
            || Bots.IsAuthorOf(entry.Commit)
            || Array.Exists(words, word => word is "ci" or "coverage" or "test" or "tests" or "docs" or "readme"))
        {
            return null;
        }

        bool namesMinimum = "msrv".Equals(entry.Scope, StringComparison.OrdinalIgnoreCase)
            || words.Contains("msrv")
            || (Array.Exists(words, word => word is "minimum" or "min")
                && Array.Exists(words, word => word is "version" or "supported" || SummaryWords.IsVersion(word)));
        return namesMinimum ? Of(ChangeKind.Changed, "it raises a minimum version") : null;
    }

    private static Judgement? Removal(Entry entry, string verb, string[] words)
    {
        if (!ChangeKinds.Removes(verb) || Array.Exists(words, PrivateThings.Contains))
        {
            return null;
        }

        // An option that leaves a workflow was never the users'. Support that leaves it was.
        string? thing = Array.Find(words, PublicThings.Contains);
        bool isOfCi = thing is not (null or "support")
            && PathSummary.Of(entry.Commit.ChangedPaths)?.Only(PathSummary.Ci) == true;
        return thing is null || isOfCi ? null : Of(ChangeKind.Removed, $"it has '{verb}' and '{thing}'");
    }
}

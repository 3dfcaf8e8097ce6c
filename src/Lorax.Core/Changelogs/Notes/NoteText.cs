using Lorax.Classification;
using Lorax.Text;

namespace Lorax.Changelogs;

/// <summary>Makes an author's summary into a line of notes.</summary>
internal static class NoteText
{
    // Names that are wrong with a capital.
    private static readonly HashSet<string> LowerCaseNames =
        SummaryWords.Set("npm pnpm npx pip uv curl esbuild webpack systemd musl");

    public static string Line(string summary)
    {
        bool hasBullet = summary.StartsAt("* ") || summary.StartsAt("- ");
        string line = LeadIns.Strip(hasBullet ? summary.Substring("* ".Length) : summary).Trim();
        return line.Length == 0 ? summary : Capitalized(WithoutFullStop(WithSingleSpaces(line)));
    }

    /// <summary>An author may end the title with its own number, which the host then adds again.</summary>
    public static string WithoutOwnNumber(Entry lead)
    {
        string summary = lead.Summary.TrimEnd('.');
        bool repeats = summary.At(summary.Length - 1) == ')'
            && summary.EndsWith(FormattableString.Invariant($" (#{lead.PullRequest})"), StringComparison.Ordinal);
        return repeats ? summary.Substring(0, summary.LastIndexOf(" (#", StringComparison.Ordinal)) : lead.Summary;
    }

    /// <summary>The scope to show. One that only repeats the kind, or is a ticket or a mark, says nothing.</summary>
    public static string? Scope(Entry lead, ChangeKind kind)
    {
        bool repeatsKind = (kind == ChangeKind.Dependencies && ChangeKinds.HasDependencyScope(lead))
            || (kind == ChangeKind.Security && "security".Equals(lead.Scope, StringComparison.OrdinalIgnoreCase));
        return repeatsKind || string.IsNullOrWhiteSpace(lead.Scope) || IsMark(lead.Scope!, lead) ? null : lead.Scope;
    }

    /// <summary>
    /// What a reader must know of the breaks in a change.
    /// A break inside a pull request is named, since its title may not.
    /// </summary>
    public static string BreakingNote(ChangeDraft draft, string line)
    {
        IEnumerable<string?> inner = draft.Inner.Where(entry => entry.IsBreaking)
            .Select(entry => entry.BreakingNote ?? (draft.Lead.IsBreaking ? null : Line(entry.Summary)));
        IEnumerable<string?> notes = inner.Prepend(draft.Lead.BreakingNote)
            .Where(note => !string.IsNullOrEmpty(note) && note != line);
        return string.Join("\n\n", notes.Distinct());
    }

    // "Backport: ...", "3.9.x: ..." and "WIP: ..." tell of how the change came about.
    // "feat(backport): ..." names a part.
    private static bool IsMark(string scope, Entry lead) =>
        IsTicket(scope)
        || WrappedTitle.TypeOfAcronym(scope) is not null
        || (Backports.IsOnlyMark(scope) && !lead.Commit.Message.Contains($"({scope})"))
        || (SummaryWords.IsVersion(scope)
            && (scope.EndsWith(".x", StringComparison.Ordinal) || Backports.IsOnlyMark(lead.DeclaredType ?? "")))
        || scope.ToLowerInvariant() is "wip" or "other" or "misc";

    // "fix(WID-12): ...", GitHub's "GH4475: ..." and "issue-12: ...".
    private static bool IsTicket(string scope) =>
        Tickets.Fill(scope) || IsNumbered(scope, "GH") || IsNumbered(scope, "issue-");

    private static bool IsNumbered(string scope, string word) =>
        scope.StartsAtIgnoreCase(word) && Ascii.IsDigit(scope.At(word.Length));

    // In code, the spaces may be the point.
    private static string WithSingleSpaces(string line) => line.Contains("  ") && line.IndexOfAny(['`', '"']) < 0
        ? string.Join(" ", line.Split([' '], StringSplitOptions.RemoveEmptyEntries))
        : line;

    // A line of several sentences keeps its last full stop, as does an ellipsis or "etc.".
    private static string WithoutFullStop(string line) =>
        line is [.., not '.', '.'] && !line.Contains(". ") && !line.EndsWith(" etc.", StringComparison.Ordinal)
            ? line.Substring(0, line.Length - 1).TrimEnd()
            : line;

    // Only a plain word gets a capital. A name from the code, such as useState or app.toml, stays as it is spelt.
    private static string Capitalized(string line)
    {
        int end = line.SkipWhile(0, c => char.IsLower(c) || c is '-' or '\'' or '’' or '/');
        bool isWord = char.IsLower(line[0])
            && (end == line.Length || line[end] is ' ' or ',' || line.StartsAt(": ", end));
        return isWord && !LowerCaseNames.Contains(line.Substring(0, end))
            ? char.ToUpperInvariant(line[0]) + line.Substring(1)
            : line;
    }
}

namespace Lorax.Changelogs;

/// <summary>
/// Gives each of one release's drafts its line.
/// Repeats, and the bumps of one dependency, share a line.
/// </summary>
internal static class NoteWriter
{
    public static List<Change> Write(IEnumerable<ChangeDraft> drafts, Projects projects) =>
    [
        .. drafts.Select(draft => Judge(draft, projects.Of(draft.Lead.Commit)))
            .GroupBy(line => line.Key)
            .Select(alike => Join([.. alike])),
    ];

    private static Line Judge(ChangeDraft draft, Project project)
    {
        Entry lead = draft.Lead;
        bool isCorrected = project.Settings.OverrideFor(lead.Commit.Hash) is not null;
        if (draft.Omission is { } reason && !isCorrected)
        {
            var unjudged = new Judgement(ChangeKinds.Of(lead), lead.Type, reason);
            return new(draft, unjudged, lead.Summary, lead.Scope, Bump: null, IsOmitted: true);
        }

        Judgement judgement = new ChangeJudge(project).Judge(draft);
        string summary = NoteText.Line(NoteText.WithoutOwnNumber(lead));
        DependencyBump? bump = judgement.Kind == ChangeKind.Dependencies && !isCorrected
            ? DependencyBump.Parse(summary)
            : null;
        return new(draft, judgement, summary, NoteText.Scope(lead, judgement.Kind), bump, IsOmitted: false);
    }

    private static Change Join(List<Line> lines)
    {
        if (lines.Count > 1 && lines[0].Bump is not null)
        {
            // The input's order is not trusted, and the first and the last version must be right.
            lines = [.. lines.OrderByDescending(line => line.Draft.Lead.Commit.Date)];
        }

        // "Fix typos" is only a step in other work as a commit. As a pull request too, it is more.
        Line first = lines.Find(line => !line.Judgement.IsWorkingStep) ?? lines[0];
        var change = new Change(first.Draft.Lead, first.Draft.IsReverted && first.IsOmitted);
        foreach (Line line in lines)
        {
            change.Entries.AddRange(ReferenceEquals(line, first) ? [] : [line.Draft.Lead]);
            change.Entries.AddRange(line.Draft.Inner);
            change.Entries.AddRange(line.Draft.Others);
        }

        string summary = lines.Count > 1 && first.Bump is not null
            ? DependencyBump.Describe(lines.ConvertAll(line => line.Bump!))
            : first.Summary;
        Placement placement = first.IsOmitted ? Placement.Omitted : first.Judgement.Kind.UsualPlacement();
        change.Note = new(summary, first.Scope, first.Judgement, placement, first.Judgement.Reason)
        {
            BreakingNote = first.Judgement.Type == "breaking" ? BreakingNotes(lines) : "",
            Inner = first.Draft.Inner,
            PullRequests = PullRequestsOf(lines),
            CitedCommits = CommitsToCite(lines),
        };
        return change;
    }

    // Nearly every change is one draft with one citation, which needs no query.
    private static List<int> PullRequestsOf(List<Line> lines) =>
        lines is [{ Draft.PullRequests: { Count: <= 1 } own }]
            ? own
            : [.. lines.SelectMany(line => line.Draft.PullRequests).Distinct().OrderBy(number => number)];

    private static Commit[] CommitsToCite(List<Line> lines)
    {
        static bool CitesCommit(Line line) => line.Draft is { PullRequests: [], Lead.Commit.Hash.Length: > 0 };

        if (lines is [var only])
        {
            return CitesCommit(only) ? [only.Draft.Lead.Commit] : [];
        }

        return [.. lines.Where(CitesCommit).Select(line => line.Draft.Lead.Commit).Distinct()];
    }

    private static string BreakingNotes(List<Line> lines)
    {
        IEnumerable<string> notes = lines.Select(line => NoteText.BreakingNote(line.Draft, line.Summary));
        return string.Join("\n\n", notes.Where(note => note.Length > 0).Distinct());
    }

    private sealed record Line(
        ChangeDraft Draft, Judgement Judgement, string Summary, string? Scope, DependencyBump? Bump, bool IsOmitted)
    {
        /// <summary>
        /// Lines with one key become one.
        /// Those that are left out stay apart, each with its own reason.
        /// </summary>
        public object Key =>
            IsOmitted
                ? Draft
                : (Bump?.Name, Words, Scope, Group, Judgement.Type == "breaking");

        private string? Words => Bump is null ? Summary.Replace("`", "") : null;

        // All housekeeping is folded together.
        private ChangeKind? Group => Judgement.Kind.IsHousekeeping() ? null : Judgement.Kind;
    }
}

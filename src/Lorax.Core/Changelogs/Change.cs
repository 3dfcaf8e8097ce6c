using Lorax.Classification.Inference;
using Lorax.Configuration;

namespace Lorax.Changelogs;

/// <summary>
/// One line of a changelog, with the entries that it stands for. In a list of commits, those say the same, repeat it
/// or undo it. In notes, they are also a pull request's commits, or the bumps of one dependency.
/// </summary>
internal sealed class Change(Entry entry, bool isReverted)
{
    /// <summary>The entry whose words are shown.</summary>
    public Entry Lead => Entries[0];

    public List<Entry> Entries { get; } = [entry];

    /// <summary>It was undone within its own release.</summary>
    public bool IsReverted { get; } = isReverted;

    /// <summary>What notes make of it. Null in a list of commits.</summary>
    public Note? Note { get; set; }

    public string Summary => Note?.Summary ?? Lead.Summary;

    public string? Scope => Note is null ? Lead.Scope : Note.Scope;

    /// <summary>The type by which the <c>display</c> setting knows it.</summary>
    public string Type => Note?.Judgement.Type ?? Lead.Type;

    public ChangeKind Kind => Note?.Judgement.Kind ?? ChangeKinds.Of(Lead);

    public bool IsBreaking => Is("breaking") && !IsReverted;

    /// <summary>It is a break, a security fix, a removal or a deprecation, which notes never fold.</summary>
    public bool MustShow => Note?.Judgement.MustShow ?? false;

    public Placement Placement => Note?.Placement ?? Placement.Shown;

    /// <summary>Why it has its type and, in notes, its placement.</summary>
    public string Reason => Note?.Reason ?? Lead.Reason;

    /// <summary>The project's own heading for such changes, where one was learned.</summary>
    public string? Heading => Note?.Heading;

    /// <summary>What the shipped model makes of its words and paths, whatever its prefix.</summary>
    public ReaderOdds Odds => field ??= Note?.Judgement.Odds ?? ReaderModel.Judge(Lead, Note?.Inner ?? []);

    /// <summary>All the commits that it stands for.</summary>
    public IEnumerable<Commit> Commits =>
        Entries is [{ Commit.Hash.Length: > 0 } only] ? [only.Commit] : DistinctCommits();

    /// <summary>The commits that its line cites. Notes cite a commit only where it has no pull request.</summary>
    public IEnumerable<Commit> CitedCommits => Note?.CitedCommits ?? Commits;

    /// <summary>The pull requests that its line cites.</summary>
    public IEnumerable<int> PullRequests =>
        Note?.PullRequests ?? Numbers(entry => entry.PullRequest is { } number ? [number] : []);

    /// <summary>The issues that it closes.</summary>
    public IEnumerable<int> Issues => Numbers(entry => entry.Issues);

    public string BreakingNote => IsReverted ? "" : Note?.BreakingNote ?? Paragraphs(entry => entry.BreakingNote);

    /// <summary>In notes, what a reader must know and the summary does not say.</summary>
    public IReadOnlyList<string> Mentions => Note?.Judgement.Mentions ?? [];

    public string Body => Note is null ? Paragraphs(entry => entry.Body) : Lead.Body;

    /// <summary>The paragraphs to show under the summary.</summary>
    public string Details(bool includeBody)
    {
        string notice = Mentions.Count == 0
            ? BreakingNote
            : string.Join("\n\n", Mentions.Prepend(BreakingNote)).Trim('\n');
        return includeBody ? $"{Body}\n\n{notice}".Trim('\n') : notice;
    }

    /// <summary>Whether the type, in any spelling, is the well-known one.</summary>
    public bool Is(string type) => TypeCatalog.WellKnown(Type) == type;

    private List<Commit> DistinctCommits()
    {
        HashSet<string> seen = [];
        IEnumerable<Commit> commits = Entries.Select(entry => entry.Commit);
        return [.. commits.Where(commit => commit.Hash.Length > 0 && seen.Add(commit.Hash))];
    }

    private IEnumerable<int> Numbers(Func<Entry, IEnumerable<int>> of) =>
        Entries.Count == 1 ? of(Lead) : Entries.SelectMany(of).Distinct();

    private string Paragraphs(Func<Entry, string?> of) => Entries.Count == 1
        ? of(Lead) ?? ""
        : string.Join("\n\n", Entries.Select(of).Where(text => !string.IsNullOrEmpty(text)).Distinct());
}

using Lorax.Text;

namespace Lorax.Classification.Inference;

/// <summary>
/// Turns a change into the inputs of <see cref="ReaderModel"/>: the clues to its type, what the model of types makes of
/// them, and what else its pull request tells. New or different clues need the reader's weights trained again.
/// </summary>
/// <remarks>
/// An edit to the changelog is no clue. It gives the answer away in a project's past, and is missing wherever Lorax is
/// to write that line.
/// </remarks>
internal sealed class ReaderClues
{
    private const int BodyCharacters = 2000;
    private const int InnerCommits = 8;
    private const int PathsRead = 6;
    private const int WordsOfPath = 8;
    private const int WordsOfBranch = 6;

    // The weight of the seven types together, and of the inner commits together.
    private const int WeightOfTypes = 3 * Clue.Whole;
    private const int WeightOfInnerCommits = 3 * Clue.Whole / 2;

    // These bring the sums of the other model's hidden units into the range of a clue's weight.
    private const int HiddenDivisor = 128;
    private const int HeaviestHiddenUnit = 4 * Clue.Whole;

    /// <param name="paths">The changed paths, or null when they are unknown.</param>
    public ReaderClues(Entry lead, IReadOnlyList<Entry> inner, IReadOnlyList<string>? paths)
    {
        string subject = LeadIns.Strip(lead.Summary);
        Clues = new Clues(subject, lead.Scope, WithoutChangelog(lead.Body), WithoutChangelog(paths));
        Shortlist = Shortlist.Of(Clues);
        TypeScores = TypeInference.Model.Score(Clues.List);
        Type = (ChangeType)TypeScores.Best(Shortlist.Types);
        List = Clues.List.Copy(room: 64);
        ReadTypes();
        ReadPullRequest(lead, inner);
        ReadInnerCommits(inner);
        if (Clues.Files is { } files)
        {
            ReadWordsOfPaths(files.Paths);
        }
    }

    /// <summary>The clues of the model of types alone.</summary>
    public Clues Clues { get; }

    public Shortlist Shortlist { get; }

    public Scores TypeScores { get; }

    /// <summary>The likeliest of the seven types.</summary>
    public ChangeType Type { get; }

    public ClueList List { get; }

    // 1 when the product's own files changed, 0 when none did, and 2 when that is unknown.
    private uint ChangesProduct => Clues.Files?.HasAny(PathSummary.Source) switch
    {
        true => 1,
        false => 0,
        null => 2,
    };

    private static bool NamesChangelog(string text) =>
        text.ContainsIgnoreCase("changelog") || text.ContainsIgnoreCase("release note") || text.Contains("CHANGES");

    private static string WithoutChangelog(string body)
    {
        string start = body.Length > BodyCharacters ? body.Substring(0, BodyCharacters) : body;
        return NamesChangelog(start)
            ? string.Join("\n", start.Split('\n').Where(line => !NamesChangelog(line)))
            : start;
    }

    // A change to nothing but the changelog stays what it is.
    private static IReadOnlyList<string>? WithoutChangelog(IReadOnlyList<string>? paths)
    {
        List<string>? others = paths?.Where(path => path is not null && PathKinds.Of(path) != PathKind.News).ToList();
        return others is { Count: > 0 } ? others : paths;
    }

    private void ReadTypes()
    {
        uint changesProduct = ChangesProduct;
        for (int type = 0; type < ChangeTypes.Count; type++)
        {
            int weight = TypeScores.Probability(type) * WeightOfTypes / 1000;
            AddWeighted(ClueKind.TypeProbability, (uint)type, changesProduct, weight);
        }

        uint fifths = (uint)TypeScores.Probability((int)Type) / 200;
        List.Add(ClueKind.TypeAndEvidence, (uint)Type, (uint)Shortlist.EvidenceFor(Type), Clue.FromNothing);
        List.Add(ClueKind.TypeAndStrength, (uint)Type, fifths, Clue.FromNothing);

        // That model has seen far more commits, and its hidden units hold what it learned.
        for (int unit = 0; unit < Model.Units; unit++)
        {
            int weight = Math.Min(TypeScores.Hidden[unit] / HiddenDivisor, HeaviestHiddenUnit);
            AddWeighted(ClueKind.HiddenUnit, (uint)unit, 0, weight);
        }
    }

    private void AddWeighted(ClueKind kind, uint first, uint second, int weight)
    {
        if (weight > 0)
        {
            List.Add(kind, first, second, Clue.FromNothing, weight);
        }
    }

    private void ReadPullRequest(Entry lead, IReadOnlyList<Entry> inner)
    {
        uint closesIssue = lead.Issues.Count > 0 || inner.Any(entry => entry.Issues.Count > 0) ? 1u : 0;
        List.Add(ClueKind.ClosesIssue, closesIssue, ChangesProduct, Clue.FromNothing);
        List.Add(ClueKind.ClosesIssueAndType, closesIssue, (uint)Type, Clue.FromNothing);
        List.Add(ClueKind.QuotesCode, lead.Summary.Contains("`") ? 1u : 0, ChangesProduct, Clue.FromNothing);
        if (MergeTitles.PullRequestIn(lead.Commit.Message, out _) is not null)
        {
            ReadBranch(lead.Commit.Subject);
        }
    }

    // "Merge pull request #12 from ann/fix-empty-input".
    private void ReadBranch(string subject)
    {
        int slash = subject.IndexOf('/');
        var branch = new Sentence(slash < 0 ? "" : subject.Substring(slash).Replace('_', '-'), WordsOfBranch);
        if (branch.Count > 0)
        {
            List.Add(ClueKind.BranchLead, branch.Words[0].Stem, 0, Clue.FromNothing);
        }

        for (int i = 0; i < branch.Count; i++)
        {
            if (branch.SenseAt(i) != Sense.None)
            {
                List.Add(ClueKind.BranchSense, (uint)branch.SenseAt(i), i == 0 ? 1u : 0, Clue.FromNothing);
            }
        }
    }

    private void ReadInnerCommits(IReadOnlyList<Entry> inner)
    {
        if (inner.Count == 0)
        {
            return;
        }

        List<Entry> read = [.. inner.Where(entry => !NamesChangelog(entry.Summary)).Take(InnerCommits)];
        foreach (Entry entry in read)
        {
            uint type = Stem.Exact(entry.Type, 0, entry.Type.Length);
            uint isDeclared = entry.DeclaredType is null ? 0u : 1;
            List.Add(ClueKind.InnerType, type, isDeclared, Clue.FromInnerCommits, WeightOfInnerCommits / read.Count);
        }
    }

    private void ReadWordsOfPaths(IReadOnlyList<string> paths)
    {
        List<uint> stems = [];
        for (int i = 0; i < Math.Min(paths.Count, PathsRead); i++)
        {
            var words = new Sentence((paths[i] ?? "").Replace('_', '-'), WordsOfPath);
            for (int word = 0; word < words.Count; word++)
            {
                if (!stems.Contains(words.Words[word].Stem))
                {
                    stems.Add(words.Words[word].Stem);
                }
            }
        }

        foreach (uint stem in stems)
        {
            List.Add(ClueKind.PathWord, stem, 0, Clue.FromFiles, ClueList.ShareOfEach(stems.Count));
        }
    }
}

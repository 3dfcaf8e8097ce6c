namespace Lorax.Classification.Inference;

/// <summary>Turns a commit into the models' inputs. New or different clues need the weights trained again.</summary>
internal sealed class Clues
{
    private const int ScopeWords = 3;
    private const int BodyWords = 40;
    private const int NamedPaths = 6;
    private const int FoldersOfPath = 3;
    private const int WordStartLength = 5;
    private const int Half = Clue.Whole / 2;

    public Clues(string subject, string? scope, string body, IReadOnlyList<string>? paths)
    {
        Subject = new Sentence(subject, Clue.MaxWords);
        Scope = new Sentence(scope ?? "", ScopeWords);
        Body = new Sentence(body, BodyWords);
        Files = PathSummary.Of(paths);
        List = new ClueList(MostClues());
        List.Add(ClueKind.HasPaths, Files is null ? 0u : 1, 0, Clue.FromNothing);
        ReadSubject();
        ReadScope();
        ReadBody();
        if (Files is not null)
        {
            ReadFiles(Files);
        }
    }

    public Sentence Subject { get; }

    public Sentence Scope { get; }

    public Sentence Body { get; }

    /// <summary>Null when the paths are unknown.</summary>
    public PathSummary? Files { get; }

    public ClueList List { get; }

    private uint LeadSense => (uint)Subject.SenseAt(Subject.Lead);

    private int MostClues()
    {
        int ofMessage = 9 + (5 * Subject.Count) + (2 * Scope.Count) + (2 * Body.Count);
        int ofFiles = Files is null ? 0 : 14 + (Math.Min(Files.Paths.Count, NamedPaths) * (FoldersOfPath + 2));
        return ofMessage + ofFiles;
    }

    private void ReadSubject()
    {
        List.Add(ClueKind.Length, ClueList.Size(Subject.Count), 0, Clue.FromNothing);
        List.Add(ClueKind.Arrow, Subject.Text.Contains("->") ? 1u : 0, 0, Clue.FromNothing);
        if (Subject.Lead < Subject.Count)
        {
            ReadLead(Subject.Lead);
        }

        for (int i = 0; i < Subject.Count; i++)
        {
            ReadWord(i);
        }
    }

    private void ReadLead(int lead)
    {
        Word word = Subject.Words[lead];
        int last = Subject.Count - 1;

        // The ending tells "Fixes", "Fixed" and "Fixing" apart.
        uint ending = Stem.Exact(Subject.Text, Math.Max(word.Start, word.End - 2), word.End);
        List.Add(ClueKind.Lead, word.Stem, 0, lead);
        List.Add(ClueKind.LeadSense, LeadSense, 0, lead);
        List.Add(ClueKind.LeadEnding, LeadSense, ending, lead);
        List.Add(ClueKind.LastWord, Subject.Words[last].Stem, 0, last);
        if (lead < last)
        {
            List.Add(ClueKind.LeadPair, word.Stem, Subject.Words[lead + 1].Stem, lead);
        }
    }

    private void ReadWord(int i)
    {
        Word word = Subject.Words[i];
        int lead = Subject.Lead;
        uint leadSense = LeadSense;
        List.Add(ClueKind.Word, word.Stem, 0, i);
        if (i > 0 && i != lead + 1)
        {
            List.Add(ClueKind.WordPair, Subject.Words[i - 1].Stem, word.Stem, i);
        }

        if (word.Sense != Sense.None && i != lead)
        {
            List.Add(ClueKind.Sense, (uint)word.Sense, 0, i);
            List.Add(ClueKind.SensePair, leadSense, (uint)word.Sense, i);
        }
        else if (!word.IsPlaceholder)
        {
            ReadSpelling(i);
        }

        if (i > lead && leadSense != 0)
        {
            List.Add(ClueKind.AfterLead, leadSense, word.Stem, i, Half);
        }
    }

    // A rare word still says something by its parts: "NullPointerException" by its end, "deprecation" by its start.
    private void ReadSpelling(int i)
    {
        Word word = Subject.Words[i];
        int lastPart = Subject.LastPart(i);
        if (lastPart > word.Start)
        {
            List.Add(ClueKind.NamePart, Stem.Of(Subject.Text, lastPart, word.End), 0, i);
            List.Add(ClueKind.NameAfterLead, LeadSense, i == Subject.Lead ? 0u : 1, i, Half);
        }
        else if (word.End - word.Start > WordStartLength)
        {
            uint start = Stem.Exact(Subject.Text, word.Start, word.Start + WordStartLength);
            List.Add(ClueKind.WordStart, start, 0, i, Half);
        }
    }

    private void ReadScope()
    {
        for (int i = 0; i < Scope.Count; i++)
        {
            Word word = Scope.Words[i];
            List.Add(ClueKind.Scope, word.Stem, 0, Clue.FromScope);
            if (word.Sense != Sense.None)
            {
                List.Add(ClueKind.ScopeSense, (uint)word.Sense, 0, Clue.FromScope);
            }
        }
    }

    private void ReadBody()
    {
        int share = ClueList.ShareOfEach(Body.Count);
        List.Add(ClueKind.BodyLength, ClueList.Size(Body.Count / 2), 0, Clue.FromNothing, Half);
        for (int i = 0; i < Body.Count; i++)
        {
            Word word = Body.Words[i];
            if (word.Sense is Sense.Filler or Sense.Link)
            {
                continue;
            }

            List.Add(ClueKind.BodyWord, word.Stem, 0, Clue.FromBody, share);
            if (word.Sense != Sense.None)
            {
                List.Add(ClueKind.BodySense, (uint)word.Sense, i == Body.Lead ? 0u : 1, Clue.FromBody, share);
            }
        }
    }

    private void ReadFiles(PathSummary files)
    {
        const uint MainKinds = PathSummary.Source | PathSummary.Test | PathSummary.Doc;
        uint kinds = (uint)files.Kinds;
        uint sources = ClueList.Size(files.Sources);
        List.Add(ClueKind.FileKinds, kinds, 0, Clue.FromFiles);
        List.Add(ClueKind.FileKindsAndLead, kinds & MainKinds, LeadSense, Clue.FromFiles);
        List.Add(ClueKind.SourceCount, sources, 0, Clue.FromFiles);
        List.Add(ClueKind.TestCount, ClueList.Size(files.Tests), sources, Clue.FromFiles);
        List.Add(ClueKind.FileCount, ClueList.Size(files.Paths.Count), 0, Clue.FromFiles);
        for (uint kind = 1; kind <= kinds; kind <<= 1)
        {
            if ((kinds & kind) != 0)
            {
                List.Add(ClueKind.HasFileKind, kind, kinds & PathSummary.Source, Clue.FromFiles);
            }
        }

        // The list is sorted, so the paths that are read are spread over it.
        int named = Math.Min(files.Paths.Count, NamedPaths);
        for (int i = 0; i < named; i++)
        {
            int index = (int)((long)i * files.Paths.Count / named);
            ReadPath(files.Paths[index] ?? "", Clue.Whole / named);
        }
    }

    private void ReadPath(string path, int share)
    {
        int start = 0;
        int dot = path.Length;
        int folders = 0;
        for (int i = 0; i < path.Length; i++)
        {
            if (path[i] is '/' or '\\')
            {
                if (folders++ < FoldersOfPath)
                {
                    List.Add(ClueKind.Folder, Stem.Exact(path, start, i), 0, Clue.FromFiles, share);
                }

                start = i + 1;
                dot = path.Length;
            }
            else if (path[i] == '.' && i > start)
            {
                dot = i;
            }
        }

        List.Add(ClueKind.FileName, Stem.Exact(path, start, dot), 0, Clue.FromFiles, share);
        List.Add(ClueKind.Extension, Stem.Exact(path, dot, path.Length), 0, Clue.FromFiles, share);
    }
}

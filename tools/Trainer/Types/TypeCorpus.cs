namespace Lorax.Trainer;

/// <summary>The examples of types that the lists in a folder name.</summary>
internal sealed class TypeCorpus(string lists, Clones clones)
{
    // No one project may outweigh the rest.
    private const int MostToTrain = 3000;
    private const int MostToTune = 1000;
    private const int MostUnlabelled = 600;

    private const int LabelledHashLength = 12;

    private readonly List<Source> _sources = Source.ReadAll(Path.Combine(lists, "sources.tsv"));

    private readonly ILookup<string, string[]> _labels = File.ReadLines(Path.Combine(lists, "model-labelled.tsv"))
        .Skip(1)
        .Select(line => line.Split('\t'))
        .ToLookup(fields => fields[0]);

    /// <summary>Commits whose authors wrote a prefix, from the repositories that follow Conventional Commits.</summary>
    public List<Example> Conventional(string role)
    {
        int most = role == "tune" ? MostToTune : MostToTrain;
        return [.. WithRole(role).Where(source => !IsFreeForm(source)).SelectMany(source => Prefixed(source, most))];
    }

    /// <summary>The model-labelled commits of the free-form repositories.</summary>
    public List<Example> FreeForm(string role) =>
        [.. Labelled(role).Select(item => Example.FromMessage(item.Repository, item.Commit, item.Type))];

    /// <summary>The same commits as <see cref="FreeForm"/>, with their messages whole.</summary>
    public List<Case> FreeFormCases(string role) =>
        [.. Labelled(role).Select(item => new Case(item.Type.Name(), item.Commit.Message, null, item.Commit.Paths))];

    /// <summary>Free-form commits of the training repositories. Their type means nothing.</summary>
    public List<Example> Unlabelled() => [.. WithRole("train").SelectMany(Unlabelled)];

    private static IEnumerable<Example> Distinct(IEnumerable<Example> examples) =>
        examples.DistinctBy(example => example.Subject.ToLowerInvariant());

    private IEnumerable<Source> WithRole(string role) => _sources.Where(source => source.Role == role);

    private bool IsFreeForm(Source source) => _labels.Contains(source.Repository);

    private IEnumerable<Example> Prefixed(Source source, int most)
    {
        IEnumerable<Example> examples = clones.Log(source)
            .Select(commit => Example.FromPrefix(source.Repository, commit))
            .OfType<Example>();
        return Distinct(examples).Take(most);
    }

    private IEnumerable<Example> Unlabelled(Source source)
    {
        IEnumerable<Example> examples = clones.Log(source)
            .Where(Example.IsUnlabelled)
            .Select(commit => Example.FromMessage(source.Repository, commit, default));
        return Distinct(examples).Take(IsFreeForm(source) ? MostToTrain : MostUnlabelled);
    }

    private IEnumerable<(string Repository, LoggedCommit Commit, ChangeType Type)> Labelled(string role)
    {
        foreach (Source source in WithRole(role).Where(IsFreeForm))
        {
            Dictionary<string, LoggedCommit> commits = clones.Log(source)
                .DistinctBy(commit => commit.Hash)
                .ToDictionary(commit => commit.Hash[..LabelledHashLength]);
            foreach (string[] fields in _labels[source.Repository])
            {
                if (fields is not [_, var hash, var word]
                    || !commits.TryGetValue(hash, out LoggedCommit? commit)
                    || Example.TypeOf(word) is not { } type)
                {
                    throw new InvalidDataException(
                        $"model-labelled.tsv: '{string.Join(' ', fields)}' names no known commit and type.");
                }

                yield return (source.Repository, commit, type);
            }
        }
    }
}

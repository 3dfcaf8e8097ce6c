using Lorax.Trainer;

const string Usage = """
    usage: train LISTS CLONES WEIGHTS.bin [CACHE]           the seven types
           score LISTS CLONES tune|test [CACHE]
           score CASES.jsonl
           time LISTS CLONES [CACHE]
           train-reader LISTS CLONES WEIGHTS.bin [CACHE]    the four classes of release notes
           score-reader LISTS CLONES tune|test [CACHE]
           cross-validate-reader LISTS CLONES [CACHE]
           time-reader LISTS CLONES [CACHE]

    LISTS is the folder of sources.tsv, and CLONES a folder of its repositories, each named owner+name.
    CACHE is a folder in which to keep git's answers. Scores and times are those of the weights that are built in.
    """;

try
{
    switch (args)
    {
        case ["train", var lists, var clones, var weights, .. { Length: <= 1 } cache]:
            File.WriteAllBytes(weights, new TypeTraining(Types(lists, clones, cache)).Run());
            return 0;

        case ["score", var lists, var clones, ("tune" or "test") and var role, .. { Length: <= 1 } cache]:
            TypeScoring.Print(Types(lists, clones, cache), role);
            return 0;

        case ["score", var file]:
            TypeScoring.Print(Path.GetFileName(file), TypeScoring.Read(file));
            return 0;

        case ["time", var lists, var clones, .. { Length: <= 1 } cache]:
            Timing.Print(
                Types(lists, clones, cache).Conventional("tune"),
                example => TypeInference.Infer(example.Subject, example.Scope, example.Body, example.Paths));
            return 0;

        case ["train-reader", var lists, var clones, var weights, .. { Length: <= 1 } cache]:
            List<LabelledChange> changes = Changes(lists, clones, cache, "train");
            Console.WriteLine("Changes: " + string.Join(", ", changes.CountBy(change => change.Label)));
            File.WriteAllBytes(weights, ReaderTraining.Run(changes));
            return 0;

        case ["score-reader", var lists, var clones, ("tune" or "test") and var role, .. { Length: <= 1 } cache]:
            ReaderScoring.Print(Changes(lists, clones, cache, role), Judge);
            return 0;

        case ["cross-validate-reader", var lists, var clones, .. { Length: <= 1 } cache]:
            ReaderScoring.CrossValidate(Changes(lists, clones, cache, "train"));
            return 0;

        case ["time-reader", var lists, var clones, .. { Length: <= 1 } cache]:
            Timing.Print(Changes(lists, clones, cache, "tune"), change => Judge(change));
            return 0;

        default:
            Console.Error.WriteLine(Usage);
            return 2;
    }
}
catch (Exception error) when (error is IOException or InvalidDataException or System.Text.Json.JsonException)
{
    Console.Error.WriteLine(error.Message);
    return 1;
}

static ReaderOdds Judge(LabelledChange change) => ReaderModel.Judge(change.Lead, change.Inner);

static TypeCorpus Types(string lists, string clones, string[] cache) =>
    new(lists, new Clones(clones, cache.FirstOrDefault()));

static List<LabelledChange> Changes(string lists, string clones, string[] cache, string role) =>
    LabelledChange.ReadAll(lists, new Clones(clones, cache.FirstOrDefault()), role);

namespace Lorax.Trainer;

/// <summary>
/// From examples to the weights of the seven types: larger networks learn first, and teach the shipped one.
/// </summary>
internal sealed class TypeTraining(TypeCorpus corpus)
{
    private const int Seed = 1;
    private const int Rows = 26000;
    private const int Epochs = 4;
    private const int Teachers = 2;
    private const int TeacherUnits = 32;

    /// <summary>The free-form examples are few, but they are what the model is for.</summary>
    private const int FreeFormRepeats = 16;

    private const float UnlabelledImportance = 0.5f;

    private readonly SeededRandom _random = new(Seed);

    public byte[] Run()
    {
        List<Sample> labelled = LabelledSamples();
        Vocabulary common = Vocabulary.Common(labelled);
        List<EncodedSample> encoded = labelled.ConvertAll(common.Encode);
        Network[] teachers = [.. Enumerable.Range(0, Teachers).Select(_ => Trained(common, TeacherUnits, encoded))];
        float[] Opinion(Sample sample) => Network.Consensus(teachers, common.Encode(sample));

        List<Sample> taught =
        [
            .. labelled.Select(sample => sample with { Target = Mean(Opinion(sample), sample.Target) }),
            .. UnlabelledSamples(Opinion),
        ];
        Vocabulary vocabulary = common.Strongest(Rows, teachers[0], encoded);
        Network network = Trained(vocabulary, Model.Units, taught.ConvertAll(vocabulary.Encode));
        Console.WriteLine($"Clues: {vocabulary.Keys.Length} of {common.Keys.Length}");
        return Calibrated(network, vocabulary);
    }

    private static Example[] WithAndWithoutPaths(Example example) => [example, example with { Paths = null }];

    private static float[] Mean(float[] first, float[] second) => [.. first.Zip(second, (a, b) => (a + b) / 2)];

    private static float[] Sharpened(float[] probabilities)
    {
        float total = probabilities.Sum(probability => probability * probability);
        return Array.ConvertAll(probabilities, probability => probability * probability / total);
    }

    private List<Sample> LabelledSamples()
    {
        List<Example> conventional = corpus.Conventional("train");
        List<Example> freeForm = corpus.FreeForm("train");
        Console.WriteLine($"Commits: {conventional.Count} labelled by their authors, {freeForm.Count} model-labelled");
        return
        [
            .. conventional.Select(Rewording.WithTypeOfFiles)
                .SelectMany(new Rewording(_random).Variants)
                .Select(example => example.ToSample(hasProjectBias: true)),
            .. freeForm.SelectMany(WithAndWithoutPaths)
                .SelectMany(example => Enumerable.Repeat(example.ToSample(hasProjectBias: false), FreeFormRepeats)),
        ];
    }

    // What the teachers conclude with the paths in sight shows how free-form authors word each type.
    private IEnumerable<Sample> UnlabelledSamples(Func<Sample, float[]> opinion)
    {
        List<Example> unlabelled = corpus.Unlabelled();
        Console.WriteLine($"Commits: {unlabelled.Count} unlabelled");
        foreach (Example example in unlabelled)
        {
            Sample withPaths = example.ToSample(hasProjectBias: true);
            Sample withoutPaths = (example with { Paths = null }).ToSample(hasProjectBias: true);
            float[] target = Sharpened(opinion(withPaths));
            yield return withPaths with { Target = target, Importance = UnlabelledImportance };
            yield return withoutPaths with { Target = target, Importance = UnlabelledImportance };
        }
    }

    private Network Trained(Vocabulary vocabulary, int units, List<EncodedSample> samples) =>
        new Network(vocabulary.Keys.Length, units, ChangeTypes.Count, _random).Train(samples, Epochs);

    private byte[] Calibrated(Network network, Vocabulary vocabulary)
    {
        byte[] flat = new byte[TypeInference.Curves * Model.Knots];
        byte[] curves = Calibration.Curves(
            TypeInference.ReadModel(WeightsFile.Write(network, vocabulary, flat)),
            corpus.Conventional("tune").SelectMany(new Rewording(_random).Variants),
            corpus.FreeForm("tune").SelectMany(WithAndWithoutPaths));
        return WeightsFile.Write(network, vocabulary, curves);
    }
}

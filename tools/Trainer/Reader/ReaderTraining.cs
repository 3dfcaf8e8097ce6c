namespace Lorax.Trainer;

/// <summary>
/// From maintainers' verdicts to the reader's weights. Maintainers differ, so larger networks learn first, and the
/// shipped one learns from their opinion as much as from the verdicts.
/// </summary>
internal static class ReaderTraining
{
    private const int Seed = 1;
    private const int Rows = 8000;
    private const int Epochs = 6;
    private const int Teachers = 2;
    private const int TeacherUnits = 32;

    /// <summary>Each change is also shown without its paths, as a piped message has none.</summary>
    private const float ImportanceWithoutPaths = 0.3f;

    public static byte[] Run(List<LabelledChange> changes)
    {
        var random = new SeededRandom(Seed);
        Network Trained(Vocabulary vocabulary, int units, List<EncodedSample> samples) =>
            new Network(vocabulary.Keys.Length, units, ReaderModel.Classes, random).Train(samples, Epochs);

        List<Sample> samples = [.. changes.SelectMany(Samples)];
        Vocabulary common = Vocabulary.Common(samples);
        List<EncodedSample> certain = [.. samples.Where(HasClass).Select(common.Encode)];
        Network[] teachers = [.. Enumerable.Range(0, Teachers).Select(_ => Trained(common, TeacherUnits, certain))];

        Vocabulary strongest = common.Strongest(Rows, teachers[0], certain);
        List<EncodedSample> taught = samples.ConvertAll(sample =>
            strongest.Encode(Taught(sample, Network.Consensus(teachers, common.Encode(sample)))));
        return WeightsFile.Write(Trained(strongest, Model.Units, taught), strongest, curves: []);
    }

    private static bool HasClass(Sample sample) => sample.Target.Length > 0;

    private static IEnumerable<Sample> Samples(LabelledChange change)
    {
        float[] target = change.Label == ReaderLabel.Listed
            ? []
            : Sample.Certainly((int)change.Label, ReaderModel.Classes);
        Clue[] withPaths = Sample.CluesOf(change.ReadClues(withPaths: true).List);
        Clue[] withoutPaths = Sample.CluesOf(change.ReadClues(withPaths: false).List);
        yield return new(change.Repository, withPaths, target, HasProjectBias: true);
        yield return new(change.Repository, withoutPaths, target, HasProjectBias: true, ImportanceWithoutPaths);
    }

    private static Sample Taught(Sample sample, float[] opinion)
    {
        if (HasClass(sample))
        {
            return sample with { Target = [.. opinion.Zip(sample.Target, (a, b) => (a + b) / 2)] };
        }

        // It is only known to be listed, so the teachers choose among the classes that users see.
        opinion[(int)ReaderClass.Housekeeping] = 0;
        float total = opinion.Sum();
        return sample with { Target = Array.ConvertAll(opinion, probability => probability / total) };
    }
}

namespace Lorax.Trainer;

/// <summary>From examples to the weights file: larger networks learn first, and teach the one that is shipped.</summary>
internal static class Training
{
    private const int Seed = 1, Rows = 26000, Epochs = 4, Teachers = 2, TeacherUnits = 32;

    /// <summary>The free-form examples are few, but they are what the model is for.</summary>
    private const int FreeFormRepeats = 16;

    private const float UnlabelledImportance = 0.5f;

    public static byte[] Run(Corpus corpus)
    {
        var dice = new Dice(Seed);
        List<Example> conventional = corpus.Conventional("train"), freeForm = corpus.FreeForm("train"), unlabelled = corpus.Unlabelled();
        Console.WriteLine($"Commits: {conventional.Count} labelled by their authors, {freeForm.Count} model-labelled, {unlabelled.Count} unlabelled");
        List<View> views =
        [
            .. conventional.Select(FreeForm.WithTypeOfFiles).SelectMany(example => Variants(example, dice)).Select(example => View.Of(example, followsHabits: true)),
            .. freeForm.SelectMany(WithAndWithoutPaths).SelectMany(example => Enumerable.Repeat(View.Of(example, followsHabits: false), FreeFormRepeats)),
        ];

        Vocabulary common = Vocabulary.Common(views);
        List<Lesson> lessons = views.ConvertAll(common.Lesson);
        Network[] teachers = [.. Enumerable.Range(0, Teachers).Select(_ => Trained(common, TeacherUnits, lessons, dice))];
        views = views.ConvertAll(view => view with { Target = [.. Opinion(teachers, common.Lesson(view)).Zip(view.Target, (opinion, label) => (opinion + label) / 2)] });

        // What the teachers conclude with the paths in sight shows how free-form authors word each type.
        foreach (Example example in unlabelled)
        {
            View view = View.Of(example, followsHabits: true);
            float[] target = Sharpened(Opinion(teachers, common.Lesson(view)));
            views.Add(view with { Target = target, Importance = UnlabelledImportance });
            views.Add(View.Of(example with { Paths = null }, followsHabits: true) with { Target = target, Importance = UnlabelledImportance });
        }

        Vocabulary vocabulary = common.Strongest(Rows, teachers[0], lessons);
        Network network = Trained(vocabulary, Model.Units, views.ConvertAll(vocabulary.Lesson), dice);
        Console.WriteLine($"Clues: {vocabulary.Keys.Length} of {common.Keys.Length}");

        var uncalibrated = new Model(WeightsFile.Write(network, vocabulary, new byte[Model.EvidenceKinds * Model.Knots]));
        byte[] curves = Calibration.Curves(uncalibrated, corpus.Conventional("tune").SelectMany(example => Variants(example, dice)), corpus.FreeForm("tune").SelectMany(WithAndWithoutPaths));
        return WeightsFile.Write(network, vocabulary, curves);
    }

    private static Example[] WithAndWithoutPaths(Example example) => [example, example with { Paths = null }];

    private static Network Trained(Vocabulary vocabulary, int units, List<Lesson> lessons, Dice dice)
    {
        var network = new Network(vocabulary.Keys.Length, units, dice);
        network.Train(lessons, Epochs);
        return network;
    }

    private static float[] Opinion(Network[] teachers, Lesson lesson)
    {
        float[][] opinions = Array.ConvertAll(teachers, teacher => teacher.Predict(lesson.Rows, lesson.Weights));
        return [.. Enumerable.Range(0, ChangeTypes.Count).Select(type => opinions.Average(opinion => opinion[type]))];
    }

    private static float[] Sharpened(float[] chances)
    {
        float total = chances.Sum(chance => chance * chance);
        return Array.ConvertAll(chances, chance => chance * chance / total);
    }

    // Once with paths and once without. Free-form authors seldom give a scope.
    private static IEnumerable<Example> Variants(Example example, Dice dice)
    {
        yield return FreeForm.WithVerb(example, dice) with { Scope = dice.Chance(0.3) ? example.Scope : null };
        yield return FreeForm.WithTopic(FreeForm.WithVerb(example, dice), dice) with { Scope = dice.Chance(0.3) ? example.Scope : null, Paths = null };
    }
}

using System.Text.Json;
using Lorax.Classification;
using Lorax.Configuration;

namespace Lorax.Trainer;

/// <summary>A message as its author wrote it, and its true type. "other" stands for all but fix and feature.</summary>
internal sealed record Case(string Label, string Subject, string? Body, string[]? Paths);

/// <summary>
/// Measures the built module's classifier, from the raw message on, beside the original lorax's rules.
/// </summary>
internal static class TypeScoring
{
    private const string Other = "other";

    private static readonly double[] Thresholds = [0.5, 0.7, 0.8];

    public static List<Case> Read(string jsonLines) =>
        [.. File.ReadLines(jsonLines).Select(Parse)];

    public static void Print(TypeCorpus corpus, string role)
    {
        List<Case> conventional = corpus.Conventional(role)
            .ConvertAll(example => new Case(example.Type.Name(), example.Subject, example.Body, example.Paths));
        Print("Labelled by their authors", conventional);
        Print("Free-form, model-labelled", corpus.FreeFormCases(role));
    }

    public static void Print(string name, List<Case> cases)
    {
        if (cases.Count == 0)
        {
            return;
        }

        double overruled = Percent(cases.Count(IsOverruledByFiles), cases.Count);
        Console.WriteLine($"\n{name}: {cases.Count} commits");
        Console.WriteLine($"Labelled as changes to the product, but with none of its files: {overruled:F1} %");
        Console.WriteLine($"{"",-20}{"accuracy",9}{"macro-F1",9}{"answers",9}{"precision",10}{"calibration error",18}");
        PrintRow("lorax's rules", cases, new Settings { Preset = "lorax" });
        if (cases.Exists(item => item.Paths is not null))
        {
            PrintRows("paths", cases);
        }

        PrintRows("no paths", cases.ConvertAll(item => item with { Paths = null }));
    }

    private static Case Parse(string json) => JsonSerializer.Deserialize<Case>(json, JsonSerializerOptions.Web)!;

    private static bool IsOverruledByFiles(Case item) =>
        item.Label is "feature" or "fix" or "perf" or "refactor"
        && PathSummary.Of(item.Paths)?.HasAny(PathSummary.Source) == false;

    private static void PrintRows(string name, List<Case> cases)
    {
        List<Outcome> always = PrintRow($"{name}, always", cases, new Settings { MinConfidence = 0 });
        IEnumerable<string> scores = Labels(cases).Select(label => $"{label} {F1(always, label):F0}");
        Console.WriteLine("  F1: " + string.Join(", ", scores));
        PrintRow($"{name}, default", cases, new Settings());
        foreach (double threshold in Thresholds)
        {
            PrintRow($"  from {threshold}", cases, new Settings { MinConfidence = threshold });
        }
    }

    private static List<Outcome> PrintRow(string name, List<Case> cases, Settings settings)
    {
        var classifier = new Classifier(settings);
        string[] labels = Labels(cases);
        List<Outcome> all = cases.ConvertAll(item => Try(classifier, item, labels));
        List<Outcome> answered = all.FindAll(outcome => outcome.IsAnswered);
        double macroF1 = labels.Average(label => F1(all, label));
        double answers = Percent(answered.Count, all.Count);

        // The rules give no confidence, and that of "other" is not known.
        bool hasConfidence = !settings.Defaults.ReadsByRulesAlone && !labels.Contains(Other);
        string calibration = hasConfidence ? $"{CalibrationError(answered):F1}" : "";
        Console.WriteLine(
            $"{name,-20}{Accuracy(all),9:F1}{macroF1,9:F1}{answers,9:F1}{Accuracy(answered),10:F1}{calibration,18}");
        return all;
    }

    private static string[] Labels(List<Case> cases) => [.. cases.Select(item => item.Label).Distinct().Order()];

    private static Outcome Try(Classifier classifier, Case item, string[] labels)
    {
        var commit = new Commit(item.Subject + "\n\n" + item.Body) { ChangedPaths = item.Paths };
        Entry? entry = classifier.Classify(commit) is [var first, ..] ? first : null;
        string type = Example.TypeOf(entry?.Type ?? "")?.Name() ?? "misc";
        bool isAnswered = entry is { Type: not "misc" };
        return new(item.Label, labels.Contains(type) ? type : Other, isAnswered, entry?.Confidence ?? 0);
    }

    private static double Percent(double part, int whole) => 100.0 * part / Math.Max(whole, 1);

    private static double Accuracy(List<Outcome> outcomes) =>
        Percent(outcomes.Count(outcome => outcome.IsRight), outcomes.Count);

    private static double F1(List<Outcome> outcomes, string label)
    {
        int found = outcomes.Count(outcome => outcome.Label == label && outcome.IsRight);
        int labelled = outcomes.Count(outcome => outcome.Label == label);
        int guessed = outcomes.Count(outcome => outcome.Type == label);
        return Percent(2 * found, labelled + guessed);
    }

    // The mean gap between confidence and accuracy, over ten bins.
    private static double CalibrationError(List<Outcome> answered)
    {
        double gaps = answered.GroupBy(outcome => (int)(10 * outcome.Confidence))
            .Sum(bin => Math.Abs(bin.Sum(outcome => outcome.Confidence) - bin.Count(outcome => outcome.IsRight)));
        return Percent(gaps, answered.Count);
    }

    private sealed record Outcome(string Label, string Type, bool IsAnswered, double Confidence)
    {
        public bool IsRight => Label == Type;
    }
}

using System.Text.Json;
using Lorax.Classification;
using Lorax.Configuration;

namespace Lorax.Trainer;

/// <summary>A message as its author wrote it, and its true type. The type "other" stands for all but fix and feature.</summary>
internal sealed record Case(string Label, string Subject, string? Body, string[]? Paths);

/// <summary>Measures the built module's classifier, from the raw message on, beside the original lorax's rules.</summary>
internal static class Scoring
{
    public static List<Case> Read(string jsonLines) => [.. File.ReadLines(jsonLines).Select(line => JsonSerializer.Deserialize<Case>(line, JsonSerializerOptions.Web)!)];

    public static void Print(string name, List<Case> cases)
    {
        if (cases.Count == 0)
        {
            return;
        }

        Console.WriteLine($"\n{name}: {cases.Count} commits");
        int overruled = cases.Count(item => item.Label is "feature" or "fix" or "perf" or "refactor" && PathSummary.Of(item.Paths)?.HasAny(PathSummary.Source) == false);
        Console.WriteLine($"Labelled as changes to the product, but with none of its files: {100.0 * overruled / cases.Count:F1} %");
        Console.WriteLine($"{"",-20}{"accuracy",9}{"macro-F1",9}{"answers",9}{"precision",10}{"calibration error",18}");
        Row("lorax's rules", cases, new Settings { Preset = "lorax" });
        foreach (bool withPaths in cases.Exists(item => item.Paths is not null) ? [true, false] : new[] { false })
        {
            List<Case> seen = withPaths ? cases : cases.ConvertAll(item => item with { Paths = null });
            Row(withPaths ? "paths, always" : "no paths, always", seen, new Settings { MinConfidence = 0 }, detail: withPaths);
            Row(withPaths ? "paths, default" : "no paths, default", seen, new Settings());
            foreach (double threshold in (double[])[0.5, 0.7, 0.8])
            {
                Row($"  from {threshold}", seen, new Settings { MinConfidence = threshold });
            }
        }
    }

    private static void Row(string name, List<Case> cases, Settings settings, bool detail = false)
    {
        var classifier = new Classifier(settings);
        string[] labels = [.. cases.Select(item => item.Label).Distinct().Order()];
        var results = cases.ConvertAll(item =>
        {
            Entry? entry = classifier.Classify(new Commit(item.Subject + "\n\n" + item.Body) { ChangedPaths = item.Paths }) is [var first, ..] ? first : null;
            string type = Example.TypeOf(entry?.Type ?? "")?.Name() ?? "misc";
            return (item.Label, Type: labels.Contains(type) ? type : "other", Answers: entry is { Type: not "misc" }, entry?.Confidence);
        });

        double Share(double part, int whole) => 100.0 * part / Math.Max(whole, 1);
        double F1(string label) => Share(2 * results.Count(r => r.Label == label && r.Type == label), results.Count(r => r.Label == label) + results.Count(r => r.Type == label));
        var answered = results.FindAll(r => r.Answers);
        // The mean gap between confidence and accuracy, over ten bins. The confidence of "other" is not known.
        double gap = answered.GroupBy(r => (int)(10 * r.Confidence ?? 0)).Sum(bin => Math.Abs(bin.Sum(r => (r.Confidence ?? 0) - (r.Label == r.Type ? 1 : 0))));
        string calibration = settings.Defaults.ReadsByRulesAlone || labels.Contains("other") ? "" : $"{Share(gap, answered.Count):F1}";
        Console.WriteLine($"{name,-20}{Share(results.Count(r => r.Label == r.Type), results.Count),9:F1}{labels.Average(F1),9:F1}{Share(answered.Count, results.Count),9:F1}"
            + $"{Share(answered.Count(r => r.Label == r.Type), answered.Count),10:F1}{calibration,18}");
        if (detail)
        {
            Console.WriteLine("  F1: " + string.Join(", ", labels.Select(label => $"{label} {F1(label):F0}")));
        }
    }
}

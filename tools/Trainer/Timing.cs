using System.Diagnostics;

namespace Lorax.Trainer;

/// <summary>Times the inference alone, with the paths at hand.</summary>
internal static class Timing
{
    private const int Passes = 41;

    public static void Print<T>(List<T> changes, Action<T> infer)
    {
        double first = Microseconds(changes[..1], infer);
        double[] times = [.. Enumerable.Range(0, Passes).Select(_ => Microseconds(changes, infer)).Order()];
        Console.WriteLine($"The first, with any compilation and loading: {first / 1000:F1} ms");
        Console.WriteLine(
            $"Each of {changes.Count}, over {Passes} passes: "
            + $"median {times[Passes / 2]:F1} µs, fastest {times[0]:F1} µs");
    }

    private static double Microseconds<T>(List<T> changes, Action<T> infer)
    {
        long start = Stopwatch.GetTimestamp();
        changes.ForEach(infer);
        return Stopwatch.GetElapsedTime(start).TotalMicroseconds / changes.Count;
    }
}

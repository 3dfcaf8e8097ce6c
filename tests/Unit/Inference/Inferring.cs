using Lorax.Classification;
using Lorax.Configuration;

namespace Lorax.Tests.Inference;

internal static class Inferring
{
    /// <summary>The entry that the default settings make of a message.</summary>
    /// <param name="paths">With spaces between; null when they are unknown.</param>
    public static Entry Read(string message, string? paths = null, Settings? settings = null)
    {
        var commit = new Commit(message) { ChangedPaths = paths?.Split(' ', StringSplitOptions.RemoveEmptyEntries) };
        return Assert.Single(new Classifier(settings ?? Settings.Default).Classify(commit));
    }

    public static void AssertType(string type, string message, string? paths = null)
    {
        Entry entry = Read(message, paths);
        Assert.True(
            entry.Type == type,
            $"'{message}' with {paths ?? "no paths"} is {entry.Type} at {entry.Confidence}, not {type}: {entry.Reason}");
    }
}

using Lorax.Classification.Inference;

namespace Lorax.Changelogs;

/// <summary>
/// Finds the housekeeping behind a prefix for users. "fix(ci)" and "fix: flaky test" change nothing for them,
/// unless the CI or the tests are the product.
/// </summary>
internal static class PrefixedChores
{
    // Reading a commit's paths is slow, so it takes one of these words to ask for them.
    private static readonly HashSet<string> Hints = SummaryWords.Set(
        "ci workflow workflows action actions pipeline test tests specs flaky lint typo typos readme docs");

    /// <summary>Null where the prefix may be right.</summary>
    public static (ChangeKind Kind, string Reason)? Find(Entry entry)
    {
        (ChangeKind, string)? found = ChangeKinds.OfScope(entry.Scope) is { } kind
            ? (kind, $"its scope is '{entry.Scope}', and its words and paths agree")
            : ByPaths(entry);
        return found is not null && ReaderModel.Judge(entry, []).IsHousekeeping ? found : null;
    }

    private static (ChangeKind, string)? ByPaths(Entry entry)
    {
        if (!Array.Exists(SummaryWords.Of(entry.Summary), Hints.Contains))
        {
            return null;
        }

        return PathSummary.Of(ProductPaths.Of(entry.Commit)) switch
        {
            null => null,
            var paths when paths.Only(PathSummary.Ci) => (ChangeKind.Build, "it changes only the CI"),
            var paths when paths.Paths.OfType<string>().All(IsSurelyTest) =>
                (ChangeKind.Tests, "it changes only tests"),
            var paths when paths.Only(PathSummary.Doc) => (ChangeKind.Documentation, "it changes only documents"),
            _ => null,
        };
    }

    // Deeper down, as in django/test/client.py, the folder may hold the product's own helpers for tests.
    private static bool IsSurelyTest(string path)
    {
        int name = path.LastIndexOf('/') + 1;
        int dot = path.LastIndexOf('.');
        return PathKinds.Of(path.Substring(0, path.IndexOf('/') + 1)) == PathKind.Test
            || PathKinds.IsNameOfTest(path, name, dot > name ? dot : path.Length);
    }
}

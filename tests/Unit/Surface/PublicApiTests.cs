using PublicApiGenerator;

namespace Lorax.Tests.Surface;

public class PublicApiTests
{
    [Fact]
    public void Core_has_the_recorded_public_API()
    {
        string actual = TodaysApi();
        string received = Path.Combine(AppContext.BaseDirectory, "Lorax.Core.received.txt");
        File.WriteAllText(received, actual);

        string recorded = Record("Lorax.Core.txt");
        IEnumerable<string> changes = recorded.Split('\n').Except(actual.Split('\n')).Select(line => "- " + line.Trim())
            .Concat(actual.Split('\n').Except(recorded.Split('\n')).Select(line => "+ " + line.Trim()));
        Assert.True(recorded == actual, $"Core's public API changed (see {received}). If that is meant, run ./build.ps1 UpdateSurface.\n{string.Join('\n', changes)}");
    }

    [Fact]
    public void Core_keeps_every_member_that_was_released()
    {
        List<string> released = Members(Record("Lorax.Core.c99feba.txt"));
        Assert.Contains("namespace Lorax > public sealed class Commit > public string ShortHash { get; }", released);
        Assert.Empty(released.Except(Members(TodaysApi())));
    }

    private static string TodaysApi() =>
        typeof(Commit).Assembly.GeneratePublicApi(new ApiGeneratorOptions { IncludeAssemblyAttributes = false }).ReplaceLineEndings("\n") + "\n";

    private static string Record(string name) => File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Surface", "Fixtures", name));

    // Each line of a record, after the namespace and the type that it stands in.
    private static List<string> Members(string record)
    {
        List<string> members = [], path = [];
        foreach (string line in record.Split('\n').Where(line => line.Trim() is not ("" or "{" or "}")))
        {
            int depth = (line.Length - line.TrimStart().Length) / 4;
            path = [.. path.Take(depth), line.Trim()];
            members.Add(string.Join(" > ", path));
        }

        return members;
    }
}

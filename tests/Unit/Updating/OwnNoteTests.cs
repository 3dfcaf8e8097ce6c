using Lorax.Tests.Changelogs;
using Lorax.Tests.Git;
using static Lorax.Tests.Updating.ChangelogProject;

namespace Lorax.Tests.Updating;

/// <summary>A change that brought its own note gets no second line.</summary>
public sealed class OwnNoteTests : IDisposable
{
    private const string Released = "## 1.0.0\n\n- First (#1)\n";

    private readonly ChangelogProject _project = new();

    private TestRepository Repository => _project.Repository;

    private string FilePath => Path.Combine(Repository.Path, "CHANGELOG.md");

    public void Dispose() => _project.Dispose();

    [Theory]
    [InlineData("Unreleased", "fix: close the port (#3)", "  - Leaks no more", false)]
    [InlineData("1.1.0", "fix: close the port (#3)", "  - Leaks no more", false)]
    [InlineData("1.1.0", "fix: close the port (#3)", "- Leaks no more", false)]
    [InlineData("Unreleased", "fix: close the port (#3)", "\nSee the manual.", true)]
    [InlineData("Unreleased", "fix!: close the port (#3)", "- Leaks no more", true)]
    [InlineData("Unreleased", "fix!: close the port (#3)", "- Non-breaking: leaks no more", true)]
    [InlineData("Unreleased", "fix!: close the port (#3)", "- BREAKING CHANGE: leaks no more", false)]
    [InlineData("Unreleased", "security: close the port (#3)", "- Leaks no more", true)]
    [InlineData("Unreleased", "security: close the port (#3)", "- Mend a vulnerability", false)]
    public void Its_line_is_added_only_if_its_note_says_too_little(string heading, string message, string note, bool isAdded)
    {
        string opening = $"## {heading}\n\n- Server\n  - Starts sooner\n";
        CommitWith("perf: start sooner (#2)", $"{opening}\n{Released}");
        CommitWith(message, $"{opening}{note}\n\n{Released}");
        string updated = Update();
        Assert.DoesNotContain("(#2)", updated);
        Assert.Equal(isAdded, updated.Contains("Close the port (#3)"));
    }

    [Fact]
    public void A_commit_that_only_marks_the_bullets_anew_has_no_note()
    {
        CommitWith("perf: start sooner (#2)", $"## Unreleased\n\n* Starts sooner\n\n{Released}");
        CommitWith("fix: close the port (#3)", $"## Unreleased\n\n- Starts sooner\n\n{Released}");
        Assert.Contains("Close the port (#3)", Update());
    }

    private void CommitWith(string message, string changelog)
    {
        File.WriteAllText(FilePath, changelog);
        File.WriteAllText(Path.Combine(Repository.Path, "server.c"), message);
        Repository.Git("reset", "--quiet");
        Repository.Git("add", "CHANGELOG.md", "server.c");
        Repository.Git("commit", "--quiet", "--message", message);
    }

    private string Update()
    {
        string once = Repository.Export(json: AsNotes, name: FilePath);
        Assert.Equal(once, Repository.Export(json: AsNotes, name: FilePath));
        return once;
    }
}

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
    [InlineData("Unreleased", "fix!: close the port (#3)", "- Leaks no more, without breaking old callers", true)]
    [InlineData("Unreleased", "fix!: close the port (#3)", "- Leaks no more, with no breaking change", true)]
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

    [Theory]
    [InlineData("Unreleased", "* Starts sooner", "- Starts sooner", true)]
    [InlineData("Unreleased", "- Server\n  - Strats sooner", "- Server\n  - Starts sooner", true)]
    [InlineData("1.1.0", "- Strats sooner", "- Starts sooner", true)]
    [InlineData("1.1.0", "", "- Start sooner (#2)", true)]
    [InlineData("Unreleased", "- Nothing yet", "- Leaks no more", false)]
    public void A_correction_or_another_changes_line_is_no_note(string heading, string before, string after, bool isAdded)
    {
        CommitWith("perf: start sooner (#2)", $"## {heading}\n\n{before}\n\n{Released}");
        CommitWith("fix: close the port (#3)", $"## {heading}\n\n{after}\n\n{Released}");
        Assert.Equal(isAdded, Update().Contains("Close the port (#3)"));
    }

    [Theory]
    [InlineData("- Add a dropdown for themes", true)]
    [InlineData("- Dropped the old way", false)]
    public void A_removal_needs_a_note_that_speaks_of_one(string note, bool isAdded)
    {
        CommitWith("feat: remove the legacy option (#3)", $"## Unreleased\n\n{note}\n\n{Released}");
        Assert.Equal(isAdded, Update().Contains("(#3)"));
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

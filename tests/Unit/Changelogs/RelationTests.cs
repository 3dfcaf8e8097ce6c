using Lorax.Changelogs;
using Lorax.Tests.Git;

namespace Lorax.Tests.Changelogs;

public class RelationTests
{
    private const string GitLab = "https://gitlab.com/acme/widget.git";

    [Theory]
    [InlineData("revert: let us never speak of it\n\nRefs: {short}", true)]
    [InlineData("revert(api): undo\n\nRefs: 0123456, {short}", true)]
    [InlineData("revert!: undo\n\nRefs: {short}", true)]
    [InlineData("revert(api): feat: x", true)]
    [InlineData("Undo x\n\nThis reverts commit {short} (feat: x, 2024-03-01).", true)]
    [InlineData("Undo x\n\nThis reverts commits 0123456 and\n{short}.", true)]
    [InlineData("Undo x (#13)\n\nReverts acme/widget#12", true)]
    [InlineData("[ABC-1] Revert \"feat: x\" [skip ci]", true)]
    [InlineData("Merged PR 13: Revert 'feat: x'", true)]
    [InlineData("Merged PR 13: Revert \"other words\"\n\nReverts !12", true)]
    [InlineData("Revert \"feat: x (pull request #12)\"", true)]
    [InlineData("revert {hash}\n\nrevert feat: x", true)]
    [InlineData("Revert #12", true)]
    [InlineData("fix: mend x\n\nRefs: {short}", false)]
    [InlineData("revert: undo\n\nRefs: #12", false)]
    [InlineData("revert: partially undo\n\nRefs: {short}", false)]
    [InlineData("Undo x\n\nReverts acme/other#12", false)]
    [InlineData("Undo x\n\nReverts #12's default only", false)]
    [InlineData("Revert the default of #12", false)]
    [InlineData("docs: show a revert\n\n```\nThis reverts commit {hash}.\n```", false)]
    public void A_revert_is_tied_in_each_form(string revert, bool isTied)
    {
        using var repository = new TestRepository();
        string hash = repository.Hash(repository.Commit("feat: x (#12)"));
        repository.Commit(revert.Replace("{hash}", hash).Replace("{short}", hash[..7]));
        Assert.Equal(isTied, Changes(repository).Single(change => change.Lead.Commit.Hash == hash).IsReverted);
    }

    [Theory]
    [InlineData(12, true)]
    [InlineData(11, false)]
    public void A_reverted_merge_request_takes_its_branch_along(int number, bool isTied)
    {
        using var repository = new TestRepository(GitLab);
        repository.Commit("chore: start", tag: "v1.0.0");
        repository.Branch("x");
        repository.Commit("feat!: x", ["x.c"], "x");
        repository.Merge("x", "Merge branch 'x' into 'main'\n\nThe x feature\n\nSee merge request acme/widget!12", files: ["x.c"]);
        repository.Commit($"Revert \"Merge branch 'y' into 'main'\"\n\nThis reverts merge request !{number}", ["-x.c"]);
        Assert.Equal(isTied, Changes(repository).Single(change => change.Lead.IsBreaking).IsReverted);
    }

    [Theory]
    [InlineData("fixup! fix: mend the lexer", "fix: mend the lexer +1")]
    [InlineData("squash! fixup! fix: mend the\n\nMore.", "fix: mend the lexer +1")]
    [InlineData("fixup! {short}", "fix: mend the lexer +1")]
    [InlineData("amend! fix: mend the lexer\n\nfeat: a new lexer", "feature: a new lexer +1")]
    [InlineData("squash! fix: mend the lexer\n\nBREAKING CHANGE: mind", "breaking: mend the lexer +1")]
    [InlineData("fix: fixup! fix: mend the lexer", "fix: fixup! fix: mend the lexer +0", "fix: mend the lexer +0")]
    public void A_fixup_shares_its_targets_line(string fixup, params string[] lines)
    {
        using var repository = new TestRepository();
        string hash = repository.Hash(repository.Commit("fix: mend the lexer"));
        repository.Commit(fixup.Replace("{short}", hash[..8]));
        Assert.Equal(lines, Changes(repository).Select(change => $"{change.Lead} +{change.Entries.Count - 1}"));
    }

    [Fact]
    public void A_fixup_of_released_work_has_its_own_line_and_breaks_nothing_again()
    {
        using var repository = new TestRepository();
        repository.Commit("feat!: x", tag: "v2.0.0");
        repository.Commit("fixup! feat!: x");
        Assert.Equal([false, true], Changes(repository).Select(change => change.Lead.IsBreaking));
    }

    [Theory]
    [InlineData("v1.0.1", 1)]
    [InlineData("v1.0.0", 2)]
    public void A_backport_keeps_its_line_unless_the_later_release_builds_on_it(string previous, int lines)
    {
        Commit source = new("fix: x") { Hash = new('a', 40), Release = "v1.1.0", PreviousRelease = previous };
        Commit pick = new($"fix: x\n\n(cherry picked from commit {source.Hash})")
        {
            Hash = new('b', 40),
            Release = "v1.0.1",
            PreviousRelease = "v1.0.0",
        };
        Assert.Equal(lines, Changes([source, pick]).Count);
    }

    private static List<Change> Changes(TestRepository repository) => Changes(repository.Read(new() { All = true }));

    private static List<Change> Changes(List<Commit> commits)
    {
        Projects projects = Pipeline.ProjectsFor(null);
        IEnumerable<Entry> entries = commits.SelectMany(commit => projects.Classify(commit));
        return [.. ReleaseChanges.Of(entries, relate: true).SelectMany(release => release.Changes)];
    }
}

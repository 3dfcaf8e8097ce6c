using CsCheck;
using Lorax.Git;

namespace Lorax.Tests.Git;

/// <summary>Random graphs with random clocks and random version numbers. Git says which tag contains which commit.</summary>
public class ReleasePropertyTests
{
    public static TheoryData<uint> Seeds => [.. Enumerable.Range(1, 30 * Fuzz.Factor).Select(seed => (uint)seed)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Every_commit_is_in_the_first_release_that_contains_it(uint seed)
    {
        var random = new PCG(seed, seed);
        using var repo = new TestRepository();
        List<string> marks = [], tags = [];
        for (int i = 0, count = Next(5, 40); i < count; i++)
        {
            int parents = i == 0 || Next(0, 15) == 0 ? 0 : Next(0, 2) == 0 ? Next(2, 3) : 1;
            marks.Add(repo.Commit(
                $"c{i}",
                [$"d{Next(0, 2)}/f{Next(0, 3)}"],
                parents: [.. Enumerable.Range(0, parents).Select(_ => marks[Next(Math.Max(0, i - 6), i - 1)]).Distinct()],
                date: DateTimeOffset.FromUnixTimeSeconds(Next(0, 3) == 0 ? Next(0, 2_000_000_000) : 1_000_000_000 + (i / 2))));
            if (Next(0, 3) == 0)
            {
                tags.Add($"v{Next(0, 9)}.{i}");
                repo.Tag(tags[^1], annotated: Next(0, 1) == 0);
            }
        }

        repo.Commit("end", parents: [.. marks.TakeLast(3)]);
        HashSet<string> history = Contents("HEAD");
        var contents = tags.ToDictionary(tag => tag, Contents);
        List<Commit> all = Readers.Both(repo.Path).Commits;
        List<Commit> everywhere = repo.Read(new() { AllBranches = true });

        Assert.Equal(history.Order(), all.Select(commit => commit.Hash).Order());
        Assert.Equal(history.Union(contents.Values.SelectMany(hashes => hashes)).Order(), everywhere.Select(commit => commit.Hash).Order());
        Assert.Equal(everywhere.Where(commit => history.Contains(commit.Hash)).Select(Readers.Describe), all.Select(Readers.Describe));
        List<string> runs =
        [
            .. everywhere.Where((commit, i) => commit.Release is not null && (i == 0 || commit.Release != everywhere[i - 1].Release))
                .Select(commit => commit.Release),
        ];
        Assert.Equal(contents.Keys.Order(), runs.Order());
        Assert.All(everywhere, (commit, i) =>
        {
            Assert.Equal(runs.LastOrDefault(tag => contents[tag].Contains(commit.Hash)), commit.Release);
            Assert.All(commit.Parents, parent => Assert.True(everywhere.FindIndex(other => other.Hash == parent) > i));
            if (commit.Release is not null)
            {
                Assert.Equal(runs.Find(tag => tag != commit.Release && BuildsOn(contents[commit.Release], tag)), commit.PreviousRelease);
            }
        });

        // Unreleased work follows the newest release that has one of its ancestors, or a later one on a side branch.
        string newest = runs.Find(tag => BuildsOn(history, tag)), followed = all[0].PreviousRelease;
        Assert.True(followed == newest || (followed is not null && runs.TakeWhile(tag => tag != newest).Contains(followed)));

        // A range is a part of the whole: the same commits, releases and order.
        string since = repo.Hash(marks[Next(0, marks.Count - 1)]);
        HashSet<string> before = Contents(since);
        AssertPart(new() { Since = since }, commit => !before.Contains(commit.Hash));
        AssertPart(new(), commit => commit.Release is null);
        HashSet<string> line = [.. repo.Git("rev-list", "--first-parent", "--no-merges", "HEAD").Split('\n')];
        AssertPart(new() { All = true, FirstParent = true, NoMerges = true }, commit => line.Contains(commit.Hash));

        int Next(int low, int high) => Gen.Int[low, high].Generate(random, null, out _);

        HashSet<string> Contents(string revision) => [.. repo.Git("rev-list", revision).Split('\n')];

        bool BuildsOn(HashSet<string> commits, string tag) => contents[tag].IsSubsetOf(history)
            ? contents[tag].IsSubsetOf(commits)
            : everywhere.Exists(commit => commit.Release == tag && commits.Contains(commit.Hash));

        void AssertPart(HistoryQuery query, Func<Commit, bool> belongs) =>
            Assert.Equal(all.Where(belongs).Select(Readers.Describe), repo.Read(query).Select(Readers.Describe));
    }
}

using CsCheck;
using Lorax.Git;
using Lorax.Tests.Git;
using Lorax.Tests.Versions;

namespace Lorax.Tests.History;

/// <summary>Generated histories of each branching model. <c>git tag --contains</c> says what has been released.</summary>
public class BranchingModelTests
{
    public static TheoryData<string, uint> Cases
    {
        get
        {
            TheoryData<string, uint> cases = [];
            foreach (string model in new[] { "trunk", "git-flow", "release branches", "packages" })
            {
                for (uint seed = 1; seed <= 4 * Fuzz.Factor; seed++)
                {
                    cases.Add(model, seed);
                }
            }

            return cases;
        }
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void Releases_and_the_next_version_agree_with_git(string model, uint seed)
    {
        using var repo = new TestRepository();
        var project = new GeneratedProject(repo, model, new PCG(seed, seed));
        repo.On(project.Trunk);

        // Each commit has the lowest release of the product that contains it.
        List<Commit> everywhere = Readers.Both(repo.Path, new() { AllBranches = true }).Commits;
        Dictionary<string, string[]> containing = everywhere.ToDictionary(commit => commit.Hash, commit => TagsContaining(commit.Hash));
        Assert.Equal(Listed(["HEAD", .. project.Releases]).Order(), containing.Keys.Order());
        Assert.All(everywhere, commit => Assert.Equal(containing[commit.Hash].MinBy(Number), commit.Release));

        // Every other range is a part of that.
        HashSet<string> history = Listed("HEAD");
        AssertPart(new() { All = true }, commit => history.Contains(commit.Hash));
        AssertPart(new(), commit => commit.Release is null);

        // Up to a commit, the releases that grew from it have not happened.
        string until = everywhere[project.Between(0, everywhere.Count - 1)].Hash;
        string[] future = [.. containing[until].Except(repo.Git("tag", "--points-at", until).Split('\n'))];
        List<Commit> past = Readers.Both(repo.Path, new() { Until = until }).Commits;
        Assert.Equal(Listed(until).Order(), past.Select(commit => commit.Hash).Order());
        Assert.All(past, commit => Assert.Equal(containing[commit.Hash].Except(future).MinBy(Number), commit.Release));

        Version highest = project.Releases.Max(Number);
        bool hasFeature = everywhere.Exists(commit => commit.Release is null && commit.Subject.StartsWith("feat", StringComparison.Ordinal));
        Assert.Equal(hasFeature ? $"v{highest.Major}.{highest.Minor + 1}.0" : $"v{highest.Major}.{highest.Minor}.{highest.Build + 1}", repo.Next().Next);

        foreach ((string branch, Version last) in project.Maintained)
        {
            Assert.Equal($"v{last.Major}.{last.Minor}.{last.Build + 1}", repo.With("fix: late", branch).On(branch).Next().Next);
        }

        string[] TagsContaining(string hash) => [.. repo.Git("tag", "--contains", hash).Split('\n').Intersect(project.Releases)];

        HashSet<string> Listed(params string[] tips) => [.. repo.Git(["rev-list", .. tips]).Split('\n')];

        void AssertPart(HistoryQuery query, Func<Commit, bool> belongs) => Assert.Equal(
            everywhere.Where(belongs).Select(Readers.Describe), Readers.Both(repo.Path, query).Commits.Select(Readers.Describe));
    }

    private static Version Number(string tag) => Version.Parse(tag[1..]);

    /// <summary>Plays a team that works by one model, and ends with an unreleased fix.</summary>
    private sealed class GeneratedProject
    {
        private readonly TestRepository _repo;
        private readonly PCG _random;
        private Version _version = new(1, 0, 0);
        private int _commits;

        public GeneratedProject(TestRepository repo, string model, PCG random)
        {
            (_repo, _random) = (repo, random);
            Trunk = model == "git-flow" ? "develop" : "main";
            Work("main");
            Tag(_version, "main");
            repo.Branch(Trunk);
            for (int round = Between(3, 6); round > 0; round--)
            {
                Develop();
                _version = Between(0, 3) == 0 ? new(_version.Major + 1, 0, 0) : new(_version.Major, _version.Minor + 1, 0);
                Action release = model switch
                {
                    "git-flow" => ReleaseByMerging,
                    "release branches" => ReleaseOnBranch,
                    "packages" => ReleaseAmongPackages,
                    _ => () => Tag(_version, Trunk),
                };
                release();
            }

            Develop();
            repo.Commit("fix: last", branch: Trunk);
        }

        public string Trunk { get; }

        public List<string> Releases { get; } = [];

        /// <summary>Each release branch's last version.</summary>
        public Dictionary<string, Version> Maintained { get; } = [];

        public int Between(int low, int high) => Gen.Int[low, high].Generate(_random, null, out _);

        private void Work(string branch) => _repo.Commit($"{(Between(0, 4) == 0 ? "feat" : "fix")}: c{++_commits}", branch: branch);

        private void Develop()
        {
            _repo.Branch("topic", Trunk);
            Work(Trunk);
            if (Between(0, 1) == 0)
            {
                Work("topic");
                _repo.Merge("topic", into: Trunk);
            }
        }

        private void Tag(Version version, string branch)
        {
            Releases.Add($"v{version}");
            _repo.Tag(Releases[^1], branch, annotated: Between(0, 1) == 0);
        }

        private void ReleaseByMerging()
        {
            _repo.Branch("staging", Trunk);
            Work("staging");
            Work(Trunk);
            _repo.Merge("staging");
            Tag(_version, "main");
            if (Between(0, 1) == 0)
            {
                Work("main");
                Tag(new(_version.Major, _version.Minor, 1), "main");
            }

            if (Between(0, 1) == 0)
            {
                _repo.Merge(Between(0, 1) == 0 ? "main" : "staging", into: Trunk);
            }
        }

        private void ReleaseOnBranch()
        {
            string branch = $"release/{_version.Major}.{_version.Minor}";
            _repo.Branch(branch, Trunk);
            if (Between(0, 2) > 0)
            {
                Work(branch);
            }

            Tag(Maintained[branch] = _version, branch);
            foreach ((string line, Version last) in Maintained.Where(_ => Between(0, 2) == 0).ToList())
            {
                Work(line);
                Tag(Maintained[line] = new(last.Major, last.Minor, last.Build + 1), line);
            }
        }

        private void ReleaseAmongPackages()
        {
            Tag(_version, Trunk);
            foreach (string prefix in new[] { "api@", "tools/v", "widget-util-", "deploy-2024." })
            {
                if (Between(0, 1) == 0)
                {
                    Work(Trunk);
                }

                _repo.Tag($"{prefix}{Between(0, 9)}.{_commits}.{Releases.Count}", Trunk);
            }
        }
    }
}

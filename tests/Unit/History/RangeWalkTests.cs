using Lorax.History;
using Lorax.Versions;

namespace Lorax.Tests.History;

/// <summary>Histories much longer than the walk's margin, where it matters how much is read.</summary>
public class RangeWalkTests
{
    private const int Long = 20 * RangeWalk.ClockMargin;
    private readonly Dictionary<string, CommitRecord> _commits = [];
    private readonly List<ReleaseTag> _tags = [];
    private int _reads;

    [Fact]
    public void The_commits_since_the_last_release_cost_the_range()
    {
        string release = Tag("v2.0", Line(Long, Tag("v1.0", Line(1))));
        ReleaseHistory history = Read(Add(Line(5, release), Line(3)));
        Assert.Equal((9, "v2.0"), (history.Commits.Count, history.Latest.Name));
        Assert.InRange(_reads, 9, 2 * RangeWalk.ClockMargin);
    }

    [Fact]
    public void A_release_made_on_a_clock_that_was_years_behind_still_contains_its_ancestors()
    {
        string fork = Line(10, Tag("v1.0", Line(Long)));
        string release = Tag("v2.0", Line(50, fork, year: 1970));
        Assert.Equal(2, Read(Add(release, Add(fork))).Commits.Count);
    }

    [Fact]
    public void A_branch_from_long_ago_adds_only_its_own_commits()
    {
        string fork = Line(10), topic = Line(2, fork);
        Assert.Equal(3, Read(Add(Tag("v1.0", Line(Long, fork)), topic)).Commits.Count);
    }

    [Fact]
    public void The_last_stable_release_is_found_far_behind_a_prerelease()
    {
        ReleaseHistory history = Read(Add(Tag("v2.0-rc.1", Line(Long, Tag("v1.0", Line(1))))));
        Assert.Equal((1, "v2.0-rc.1", "v1.0"), (history.Commits.Count, history.Latest.Name, history.LatestStable.Name));
    }

    [Fact]
    public void The_release_before_a_range_is_found_far_behind_its_start()
    {
        string first = Tag("v1.0.0", Line(1));
        string start = Line(Long, Tag("v1.1.0", Add(first)));
        ReleaseHistory history = Read(Add(start, Tag("v1.0.1", Add(first))), start);
        Assert.Equal(["v1.1.0", "v1.0.0"], history.Commits.Select(history.PreviousRelease));
    }

    [Fact]
    public void A_hotfix_finds_the_release_that_it_builds_on_behind_a_later_one()
    {
        string fork = Line(Long, Tag("v1.0.0", Line(1)));
        string start = Tag("v1.1.0", Add(fork));
        ReleaseHistory history = Read(Add(start, Tag("v1.0.1", Add(fork))), start);
        Assert.Equal(["v1.1.0", "v1.0.0"], history.Commits.Select(history.PreviousRelease));
    }

    [Fact]
    public void A_range_can_have_several_ends()
    {
        string fork = Tag("v1.0.0", Line(2));
        Tag("v1.0.1", Line(2, fork));
        var range = new CommitRange { End = Add(fork), EndsAtEveryRelease = true };
        var history = new ReleaseHistory(hash => _commits[hash], _tags, range);
        Assert.Equal([null, "v1.0.1", "v1.0.1", "v1.0.0", "v1.0.0"], history.Commits.Select(node => node.Release?.Tag.Name));
    }

    [Fact]
    public void Releases_on_side_branches_keep_the_cost_to_the_range()
    {
        string trunk = Tag("v1.0", Line(1));
        for (int minor = 1; minor <= 100; minor++)
        {
            trunk = Line(Long / 100, trunk);
            Tag($"v1.{minor}", Line(10, trunk));
        }

        ReleaseHistory history = Read(Line(5, trunk));
        Assert.Equal((5, "v1.100"), (history.Commits.Count, history.Latest.Name));
        Assert.InRange(_reads, 5, 2 * RangeWalk.ClockMargin);
    }

    [Fact]
    public void A_side_branchs_release_is_found_behind_many_higher_ones()
    {
        string root = Add(), shipped = Line(3, root);
        Tag("v1.0", Add(shipped));
        for (int minor = 0; minor < 2 * UnreadReleases.AlwaysRead; minor++)
        {
            Tag($"v2.{minor}", Add(root));
        }

        Assert.Single(Read(Add(shipped)).Commits);
    }

    [Fact]
    public void A_cycle_is_damage()
    {
        string root = Add(), end = Line(3, root);
        _commits[root].Parents = [end];
        Assert.Throws<InvalidDataException>(() => Read(end));
    }

    private ReleaseHistory Read(string end, string start = null) => new(
        hash =>
        {
            _reads++;
            return _commits[hash];
        },
        _tags,
        new() { End = end, Start = start, Branch = new("main"), Released = start is null ? ReleasedCommits.LeftOut : ReleasedCommits.Kept });

    private string Add(params string[] parents)
    {
        string hash = $"c{_commits.Count}";
        _commits[hash] = new() { Hash = hash, Parents = parents, CommitDate = DateTimeOffset.FromUnixTimeSeconds(1_700_000_000 + _commits.Count) };
        return hash;
    }

    private string Line(int length, string from = null, int year = 2023)
    {
        for (int i = 0; i < length; i++)
        {
            from = from is null ? Add() : Add(from);
            _commits[from].CommitDate = _commits[from].CommitDate.Value.AddYears(year - 2023);
        }

        return from;
    }

    private string Tag(string name, string commit)
    {
        _tags.Add(new(name, commit, null) { Version = TagVersion.Parse(name) });
        return commit;
    }
}

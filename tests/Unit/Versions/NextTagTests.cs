using Lorax.History;
using Lorax.Tests.Changelogs;
using Lorax.Tests.Git;
using Lorax.Versions;

namespace Lorax.Tests.Versions;

public sealed class NextTagTests : IDisposable
{
    private readonly TestRepository _repo = new();
    private readonly List<string> _warnings = [];

    public void Dispose() => _repo.Dispose();

    [Theory]
    [InlineData("[v1.4.0] | feat!: x [v1.4.1-nightly.3] | fix: y", null, "v2.0.0")]
    [InlineData("[v1.4.0] | fix: x [v1.4.1-nightly.3] | fix: y", null, "v1.4.1")]
    [InlineData("[v1.4.0] | feat!: x [v1.4.1-nightly.3]", "nightly", "v2.0.0-nightly.1")]
    [InlineData("[v1.4.0] | fix: x [v2.0.0-rc.1] | fix: y", null, "v2.0.0")]
    [InlineData("[v1.4.0] | feat: x [v1.5.0-rc.1] | chore: y", "rc", "v1.5.0-rc.1")]
    [InlineData("[v1.4.0] | feat: x [v1.5.0-rc.1] | Revert \"feat: x\"", "rc", "v1.5.0-rc.2")]
    [InlineData("[v1.4.0] | feat!: x [v1.4.1-rc.1] | Revert \"feat!: x\"", null, "v1.4.1")]
    [InlineData("[v1.4.0] | feat: x [v1.4.0-nightly.1] | [v1.4.0-nightly.2]", "nightly", "v1.5.0-nightly.1")]
    [InlineData("feat!: x [v1.4.0-rc.1] | [v1.4.0] | fix: y", null, "v1.4.1")]
    [InlineData("[v3.0.0] | fix: x [v3.0.0+1] | fix: y", null, "v3.0.1")]
    public void The_bump_comes_from_all_since_the_last_stable_release(string steps, string? label, string next) =>
        Assert.Equal(next, _repo.With(steps).Next(label).Next);

    [Theory]
    [InlineData("v1.1.0 v1.2.0-preview0002", "fix", "preview", "v1.2.0-preview0003")]
    [InlineData("v1.2.0-preview0002 v1.2.0", "feat", "preview", "v1.3.0-preview0001")]
    [InlineData("v1.2.0-beta-3", "fix", "beta", "v1.2.0-beta-4")]
    [InlineData("v1.2.0-beta", "fix", "beta", "v1.2.0-beta.1")]
    [InlineData("v1.2.0-RC1", "fix", "rc", "v1.2.0-RC2")]
    [InlineData("v1.2.0-rc0 v1.2.0", "feat", "rc", "v1.3.0-rc0")]
    [InlineData("1.2.0b2", "fix", "rc", "1.2.0rc1")]
    [InlineData("1.2.0rc1 1.2.0", "fix", "rc", "1.2.1-rc1")]
    [InlineData("go1.21rc2", "fix", null, "go1.21")]
    [InlineData("2024.06.01", "fix", null, "2024.06.02")]
    [InlineData("2024.06.1", "feat", null, "2024.07.0")]
    [InlineData("2024.09.1 2024.12.3", "feat", null, "2025.01.0")]
    [InlineData("v1.12.3", "feat", null, "v1.13.0")]
    [InlineData("v1.02.0 v1.10.0", "feat!", null, "v2.0.0")]
    [InlineData("curl-8_5_0", "feat", null, "curl-8_6_0")]
    [InlineData("v1.2", "feat", null, "v1.3")]
    [InlineData("v1.2", "fix", null, "v1.2.1")]
    [InlineData("1.2.3.4", "fix", null, "1.2.4.0")]
    [InlineData("5.3.0.Final 5.4.0.CR1", "fix", null, "5.4.0.Final")]
    [InlineData("5.3.0.CR1 5.3.0.Final", "feat", "CR", "5.4.0.CR1")]
    [InlineData("1.1.1w", "fix", null, "1.1.2")]
    [InlineData("v1.2.0", "fix", "preview0001", "v1.2.1-preview0001")]
    [InlineData("v1.2.1-preview0003", "fix", "preview0001", "v1.2.1-preview0004")]
    [InlineData("v1.2.1-rc.2", "chore", "rc.5", "v1.2.1-rc.5")]
    [InlineData("v1.2.1-net8.1", "fix", "net8", "v1.2.1-net8.2")]
    public void The_next_tag_is_spelt_as_the_last(string tags, string type, string? label, string next) =>
        Assert.Equal(next, _repo.With($"[{tags.Replace(" ", "] | [")}] | {type}: x").Next(label).Next);

    [Theory]
    [InlineData("v*-lts", "[v1.2.0-lts] | [v1.2.1] | fix: x", null, "v1.2.1-lts")]
    [InlineData("v*-lts", "[v1.2.0-lts] | feat: x", "rc", "v1.3.0-rc.1-lts")]
    [InlineData("v*+k3s1", "[v1.2.0+k3s1] | fix: x", null, "v1.2.1+k3s1")]
    [InlineData(@"/^v[\\d.]+-api$/", "[v1.2.0-api] | fix: x", null, "v1.2.1-api")]
    [InlineData(@"/^api@\\d/", "feat: x", null, "api@0.1.0")]
    [InlineData("v*-lts", "feat: x", null, "v0.1.0-lts")]
    [InlineData("v*.0", "[v1.2.0] | feat: x", null, "v1.3.0")]
    public void The_next_tag_has_what_the_pattern_demands(string pattern, string steps, string? label, string next) =>
        Assert.Equal(next, _repo.With(steps).Next(label, $"{{ tagPattern: '{pattern}' }}").Next);

    [Theory]
    [InlineData("[v1.2.0-rc9] | fix: x", "rc", "{}", "v1.2.0-rc10 sorts before v1.2.0-rc9")]
    [InlineData("[v1.2.0-rc.1] | fix: x", "beta", "{}", "v1.2.0-beta.1 sorts before v1.2.0-rc.1")]
    [InlineData("[v1.2.0] | fix: x", null, "{ tagPattern: 'v*.0' }", "does not match v1.2.1")]
    [InlineData("[v9.0.0] | [v1.0.0] | fix: x", null, "{}", "so v9.0.1 is above it")]
    public void A_doubtful_tag_gets_a_warning(string steps, string? label, string json, string warning)
    {
        _repo.With(steps).Next(label, json, _warnings);
        Assert.Contains(warning, Assert.Single(_warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("rc.01")]
    [InlineData("007")]
    [InlineData("rc..1")]
    public void A_label_that_SemVer_forbids_is_refused(string label) =>
        Pipeline.Refused("InvalidPrerelease", () => NextVersion.After(null, [], label));

    [Theory]
    [InlineData("[v1.0.0] | feat: x", "v1.1.0-rc0001")]
    [InlineData("[v1.0.0] | feat: x [v1.1.0-beta.1]", "v1.1.0-rc0001")]
    [InlineData("[v1.0.0] | feat: x [v1.1.0-beta01]", "v1.1.0-rc01")]
    [InlineData("[v1.0.0] | [v1.1.0-rc1] | fix: x", "v1.1.0-rc2")]
    public void A_PowerShell_modules_new_label_suits_the_Gallery(string steps, string next)
    {
        File.WriteAllText(Path.Combine(_repo.With(steps).Path, "Widget.psd1"), "@{ ModuleVersion = '1.0.0' }");
        Assert.Equal(next, _repo.Next("rc").Next);
    }

    [Theory]
    [InlineData("[v0.9.0] | chore: x\n\nRelease-As: 1.0.0", null, "v1.0.0", Bump.Major)]
    [InlineData("[v0.9.0] | chore: x\n\nrelease-as: v1.0\nChangelog: skip", null, "v1.0.0", Bump.Major)]
    [InlineData("[v0.9.0] | chore: x\n\nRelease-As: 1.0.0", "rc", "v1.0.0-rc.1", Bump.Major)]
    [InlineData("[v0.9.0] | chore: x\n\nRelease-As: 1.0.0 [v1.0.0-rc.1]", "rc", "v1.0.0-rc.1", Bump.None)]
    [InlineData("[v0.9.0] | chore: x\n\nRelease-As: 1.0.0-rc.3", "beta", "v1.0.0-rc.3", Bump.Major)]
    [InlineData("[v0.9.0] | chore: x\n\nRelease-As: 1.0.0-rc.3 [v1.0.0-rc.3]", null, "v1.0.0", Bump.Major)]
    [InlineData("[v0.9.0] | chore: x\n\nRelease-As: 1.0.0 [v1.0.0] | fix: y", null, "v1.0.1", Bump.Patch)]
    [InlineData("[v1.0.0] | feat!: x | chore: y\n\nRelease-As: 0.1.0 | chore: z\n\nRelease-As: 1.1.0", null, "v1.1.0", Bump.Minor)]
    [InlineData("[v1.0.0] | fix: w | chore: x\n\nRelease-As: 3.0.0 | Revert \"chore: x\"", null, "v1.0.1", Bump.Patch)]
    [InlineData("[v1.0.0] | fix: x\n\n```\nRelease-As: 3.0.0\n```", null, "v1.0.1", Bump.Patch)]
    [InlineData("[api@1.0.0] | fix: x\n\nRelease-As: web@3.0.0", null, "api@1.0.1", Bump.Patch)]
    [InlineData("[api@1.0.0] | fix: x\n\nRelease-As: api@3.0.0", null, "api@3.0.0", Bump.Major)]
    public void A_footer_names_the_version(string steps, string? label, string next, Bump bump)
    {
        NextVersion result = _repo.With(steps).Next(label);
        Assert.Equal((next, bump), (result.Next, result.Bump));
    }

    [Theory]
    [InlineData("1.0.0", "VersionNotAbove")]
    [InlineData("0.9.9", "VersionNotAbove")]
    [InlineData("1.0.0-rc.1", "VersionNotAbove")]
    [InlineData("soon", "InvalidVersion")]
    [InlineData("2.0.0-rc.01", "InvalidVersion")]
    public void A_footer_that_cannot_be_followed_is_an_error_that_names_its_commit(string version, string id)
    {
        _repo.With($"[v1.0.0] | fix: x\n\nRelease-As: {version}");
        Assert.Contains(_repo.Hash("main")[..8], Pipeline.Refused(id, () => _repo.Next()).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("curl-8_5_0", "9.0.0", "curl-9_0_0", "9.0.0")]
    [InlineData("v3.0.0", "3.0.0+1", "v3.0.0+1", "3.0.0+1")]
    [InlineData("api@1.0.0", "v2.0-rc.1", "api@2.0.0-rc.1", "2.0.0-rc.1")]
    public void A_given_version_is_spelt_as_a_tag(string latest, string given, string tag, string version)
    {
        NextVersion result = NextVersion.Named(new RepositoryContext { LatestRelease = latest, LatestStableRelease = latest }, given);
        Assert.Equal((tag, version), (result.Next, result.Version));
    }

    [Theory]
    [InlineData("{}", Bump.None)]
    [InlineData("{ preset: 'lorax' }", Bump.Minor)]
    public void A_revert_counts_as_the_presets_changelog_shows_it(string json, Bump bump) =>
        Assert.Equal(bump, _repo.With("[v1.0.0] | feature: x | Revert \"feature: x\"").Next(json: json).Bump);

    [Theory]
    [InlineData("breaking-change", true)]
    [InlineData("BREAKING", true)]
    [InlineData("break", false)]
    public void An_edited_type_breaks_for_the_version_and_for_the_entry_alike(string type, bool breaks)
    {
        Entry entry = Pipeline.Entry("fix: x");
        entry.Type = type;
        NextVersion result = NextVersion.After(new() { LatestRelease = "v1.0.0", LatestStableRelease = "v1.0.0" }, [entry], null);
        Assert.Equal((breaks, breaks), (entry.IsBreaking, result.Bump == Bump.Major));
    }

    [Fact]
    public void Build_metadata_makes_another_release()
    {
        string[] ordered = ["v3.0.0-rc.1+99", "v3.0.0", "v3.0.0+2", "v3.0.0+10", "v3.0.1"];
        Assert.Equal(ordered, ordered.Reverse().OrderBy(TagVersion.Parse));
        Assert.Equal(ordered.Length, ordered.Select(ReleaseName.Key).Distinct().Count());
        Assert.False(ReleaseName.Same("v3.0.0", "v3.0.0+1"));
        Assert.True(ReleaseName.Same("3.0+1", "v3.0.0+1"));
        Assert.Equal(ReleaseName.Key("3.0-RC01"), ReleaseName.Key("v3.0.0-rc.1"));
    }
}

using Lorax.Git.Writing;
using Lorax.Releasing;
using Lorax.Tests.Changelogs;

namespace Lorax.Tests.Releasing;

/// <summary>What is checked before a release touches anything.</summary>
public sealed class ReleaseRefusalTests : IDisposable
{
    private readonly ReleaseRepository _repository = new();

    public ReleaseRefusalTests() => _repository.Commit("fix: stop a crash");

    public void Dispose() => _repository.Dispose();

    [Theory]
    [InlineData("Widget.psd1", null)]
    [InlineData("Widget.psd1", "--add")]
    [InlineData("Widget.psd1", "--assume-unchanged")]
    [InlineData("CHANGELOG.md", null)]
    public void Uncommitted_changes_in_a_file_that_would_be_written(string name, string? indexOption)
    {
        _repository.Append(name, "# Mine\n");
        if (indexOption is not null)
        {
            _repository.Git("update-index", indexOption, name);
        }

        Assert.Contains(name, Refused("UncommittedChanges"));
    }

    [Theory]
    [InlineData("1.2.0", "VersionNotAbove")]
    [InlineData("1.1.9", "VersionNotAbove")]
    [InlineData("soon", "InvalidVersion")]
    public void A_version_that_is_not_higher(string version, string id) => Refused(id, new() { Version = version });

    [Fact]
    public void A_tag_that_exists()
    {
        _repository.Git("tag", "v1.5.0", "HEAD^{tree}");
        Assert.Contains("v1.5.0", Refused("VersionNotAbove", new() { Version = "1.5.0" }));

        // Git is asked as well, since the tag may have come after the history was read.
        var tree = GitWorkTree.Open(_repository.Root);
        Pipeline.Refused("TagExists", () => tree.RequireNewTag("v1.5.0"));
        Pipeline.Refused("InvalidTag", () => tree.RequireNewTag("v1.5.0-x.lock"));
        tree.RequireNewTag("v1.5");
    }

    [Fact]
    public void A_shallow_clone()
    {
        _repository.Write(".git/shallow", _repository.Git("rev-parse", "HEAD") + "\n");
        Assert.Contains("--unshallow", Refused("ShallowClone"));
    }

    [Fact]
    public void A_bare_repository()
    {
        _repository.Git("clone", "--quiet", "--bare", ".", _repository.Beside("bare.git"));
        Pipeline.Refused("NoWorkTree", () => _repository.Release(folder: _repository.Beside("bare.git")));
    }

    [Fact]
    public void No_identity_unless_nothing_is_committed()
    {
        _repository.Git("config", "user.name", "");
        Refused("NoGitIdentity");
        Assert.NotNull(_repository.Release(new() { LastStage = ReleaseStage.Files }));
    }

    [Fact]
    public void A_merge_that_is_under_way()
    {
        _repository.Git("switch", "--quiet", "--create", "topic", "v1.2.0");
        _repository.Git("merge", "--no-ff", "--no-commit", "main");
        Assert.Contains("git merge --abort", Refused("RepositoryBusy"));
    }

    [Fact]
    public void A_project_file_that_is_ahead_unless_the_version_is_named()
    {
        _repository.Commit("chore: look ahead", ("Widget.psd1", "@{ ModuleVersion = '2.0.0' }"));
        Assert.Contains("2.0.0", Refused("ProjectVersionAhead"));
        Assert.Equal("v1.2.1", _repository.Release(new() { Version = "1.2.1" }).Tag);
        Assert.Contains("goes down from 2.0.0", Assert.Single(_repository.Warnings));
    }

    [Theory]
    [InlineData("{ versionFiles: { 'README.md': '/version (.*)/' } }", "VersionNotFound")]
    [InlineData("{ versionFiles: { '.git/config': '/Tester/' } }", "PathOutsideRepository")]
    [InlineData("{ changelog: '../CHANGELOG.md' }", "InvalidConfig")]
    [InlineData("{ changelog: 'CHANGES.rst' }", "FormatNotSupported")]
    [InlineData("{ changelog: 'changes.json' }", "FormatNotSupported")]
    public void Settings_that_cannot_be_followed(string settings, string id)
    {
        _repository.Write("lorax.json", settings);
        Refused(id);
    }

    [Fact]
    public void An_edit_that_is_made_while_the_user_is_asked()
    {
        Pipeline.Refused("RepositoryBusy", () => _repository.Release(approve: () =>
        {
            _repository.Write("Widget.psd1", "Mine");
            return true;
        }));
        Assert.Equal("Mine", _repository.Read("Widget.psd1"));
    }

    private string Refused(string id, ReleaseRequest request = null)
    {
        string before = _repository.Snapshot();
        string message = Pipeline.Refused(id, () => _repository.Release(request)).Message;
        Assert.Equal(before, _repository.Snapshot());
        Assert.Null(_repository.Preview);
        return message;
    }
}

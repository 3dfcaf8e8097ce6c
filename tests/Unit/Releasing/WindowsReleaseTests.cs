using Lorax.Git.Writing;
using Lorax.Releasing;

namespace Lorax.Tests.Releasing;

/// <summary>Releases with what is usual on Windows: any letter case, CRLF, and a scanner that opens files.</summary>
public sealed class WindowsReleaseTests : IDisposable
{
    private readonly ReleaseRepository _repository = new();

    public void Dispose() => _repository.Dispose();

    [Fact]
    public void A_project_in_a_folder_named_Src_is_committed_under_that_name()
    {
        _repository.Commit("fix: stop a crash", ("Src/Gadget.psd1", ReleaseRepository.Manifest));
        _repository.Release();
        Assert.Equal("CHANGELOG.md\nSrc/Gadget.psd1\nWidget.psd1", FilesOfLastCommit());
        Assert.Empty(_repository.Git("status", "--porcelain"));
    }

    [Fact]
    public void Uncommitted_work_in_a_folder_named_Src_stops_the_release()
    {
        _repository.Commit("fix: stop a crash", ("Src/Gadget.psd1", ReleaseRepository.Manifest));
        _repository.Append("Src/Gadget.psd1", "# Not ready\n");
        Assert.Contains("Src/Gadget.psd1", Assert.Throws<LoraxException>(() => _repository.Release()).Message);
    }

    [Fact]
    public void A_path_in_another_letter_case_gets_gits_spelling_only_if_it_is_the_same_file()
    {
        _repository.Commit("fix: stop a crash", ("Lib/Version.h", "1.2.0"));
        bool ignoresCase = Directory.Exists(_repository.PathOf("LIB"));
        var tree = GitWorkTree.Open(_repository.Root);
        string NameOf(string typed) => tree.Relative(_repository.PathOf(typed));

        Assert.Equal(ignoresCase ? "Lib/Version.h" : "LIB/version.h", NameOf("LIB/version.h"));
        Assert.Equal(ignoresCase ? "Lib/NEW.md" : "LIB/NEW.md", NameOf("LIB/NEW.md"));

        Directory.Move(_repository.PathOf("Lib"), _repository.PathOf("moved"));
        Directory.Move(_repository.PathOf("moved"), _repository.PathOf("lib"));
        Assert.Equal(ignoresCase ? "Lib/Version.h" : "lib/Version.h", NameOf("lib/Version.h"));
    }

    [Fact]
    public void A_checkout_with_CRLF_keeps_it_and_gives_notes_without_it()
    {
        _repository.Commit("fix: a crash", ("CHANGELOG.md", "# Changelog\n\n## [1.2.0] - 2026-01-02\n\n- First\n"));
        _repository.Git("config", "core.autocrlf", "true");
        File.Delete(_repository.PathOf("CHANGELOG.md"));
        File.Delete(_repository.PathOf("Widget.psd1"));
        _repository.Git("checkout", "--", ".");

        ReleaseResult release = _repository.Release();
        Assert.Contains(" crash", release.Notes);
        Assert.DoesNotContain('\r', release.Notes + _repository.Git("cat-file", "tag", "v1.2.1"));
        Assert.DoesNotMatch("(?<!\r)\n", _repository.Read("CHANGELOG.md") + _repository.Read("Widget.psd1"));
        Assert.Empty(_repository.Git("status", "--porcelain"));
    }

    [Fact]
    public async Task A_project_file_that_is_held_for_a_moment_is_waited_for()
    {
        _repository.Commit("fix: stop a crash");
        Task closing = null;
        _repository.Release(approve: () =>
        {
            FileStream held = Hold("Widget.psd1", FileShare.None);
            closing = Task.Factory.StartNew(() => CloseSoon(held), TaskCreationOptions.LongRunning);
            return true;
        });
        await closing;
        Assert.Equal("CHANGELOG.md\nWidget.psd1", FilesOfLastCommit());
    }

    [Theory]
    [InlineData(".git/LORAX_MESSAGE")]
    [InlineData(".git/lorax-release.json")]
    public async Task A_file_of_the_release_that_is_held_when_it_is_to_be_deleted_is_waited_for(string name)
    {
        _repository.Commit("fix: stop a crash");
        _repository.Hook("post-commit", "touch .git/waiting; until [ -e .git/held ]; do sleep 0.05; done");
        Task releasing = Task.Factory.StartNew(
            () => _repository.Release(new() { LastStage = ReleaseStage.Commit }), TaskCreationOptions.LongRunning);
        SpinWait.SpinUntil(() => releasing.IsCompleted || File.Exists(_repository.PathOf(".git/waiting")));

        // Only Windows lets an open file stop its deletion. Elsewhere the release ends at once.
        using (Hold(name, FileShare.ReadWrite))
        {
            _repository.Write(".git/held", "");
            SpinWait.SpinUntil(() => releasing.IsCompleted, TimeSpan.FromSeconds(2));
        }

        await releasing;
        Assert.Equal("CHANGELOG.md\nWidget.psd1", FilesOfLastCommit());
        Assert.False(File.Exists(_repository.PathOf(name)));
    }

    private static void CloseSoon(FileStream held)
    {
        Thread.Sleep(300);
        held.Dispose();
    }

    private FileStream Hold(string name, FileShare share) =>
        File.Open(_repository.PathOf(name), FileMode.Open, FileAccess.Read, share);

    private string FilesOfLastCommit() => _repository.Git("diff", "--name-only", "HEAD^", "HEAD");
}

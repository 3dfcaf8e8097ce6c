using System.Runtime.InteropServices;
using Lorax.Releasing;
using Lorax.Tests.Changelogs;

namespace Lorax.Tests.Releasing;

/// <summary>Releases with real hooks, beside other work of the user's that is staged, changed and new.</summary>
public sealed class AllOrNothingTests : IDisposable
{
    private const string OtherWork = "MM README.md\n?? draft.txt";

    // The hook runs for every reference, so this line lets all but the release's tag pass.
    private const string OnlyForTheTag = "[ \"$1\" = prepared ] && grep -q refs/tags/ || exit 0\n";

    private readonly ReleaseRepository _repository = new();

    public AllOrNothingTests()
    {
        _repository.Commit("fix: stop a crash");
        _repository.Write("README.md", "Staged\n");
        _repository.Git("add", "README.md");
        _repository.Write("README.md", "Not staged\n");
        _repository.Write("draft.txt", "New\n");
    }

    public void Dispose() => _repository.Dispose();

    [Fact]
    public void Other_work_is_neither_committed_nor_disturbed_and_hooks_see_only_the_release()
    {
        _repository.Hook("pre-commit", "git diff --cached --name-only -- '*.md' > .git/seen");
        _repository.Hook("commit-msg", "echo 'Reviewed-by: Hook' >> \"$1\"");
        _repository.Release();
        Assert.Equal("CHANGELOG.md\n", _repository.Read(".git/seen"));
        Assert.EndsWith("Changelog: skip\nReviewed-by: Hook", _repository.Git("log", "-1", "--format=%B", "v1.2.1"));
        Assert.Equal(OtherWork, _repository.Git("status", "--porcelain"));
        Assert.Equal(
            ("Widget", "Staged"),
            (_repository.Git("show", "HEAD:README.md"), _repository.Git("show", ":README.md")));
    }

    [Fact]
    public void What_a_hook_formats_or_adds_leaves_no_difference_behind()
    {
        _repository.Hook(
            "pre-commit", "echo Formatted >> CHANGELOG.md; echo 1 > built.txt; git add CHANGELOG.md built.txt");
        _repository.Release();
        Assert.EndsWith("Formatted", _repository.Git("show", "v1.2.1:CHANGELOG.md"));
        Assert.Equal(OtherWork, _repository.Git("status", "--porcelain"));
        Assert.Equal("A hook added built.txt to the release's commit.", Assert.Single(_repository.Warnings));
    }

    [Theory]
    [InlineData("pre-commit", "echo Formatted >> Widget.psd1; git add Widget.psd1\n", "CommitFailed")]
    [InlineData("commit-msg", "", "CommitFailed")]
    [InlineData("reference-transaction", OnlyForTheTag, "TagFailed")]
    public void A_hook_that_refuses_leaves_all_as_it_was(string hook, string start, string id)
    {
        _repository.Hook(hook, start + "echo 'Not on a Friday' >&2; exit 1");
        Assert.Contains("\nNot on a Friday", Undone(id));
    }

    [Theory]
    [InlineData("commit.gpgSign", "openpgp", "CommitFailed")]
    [InlineData("tag.gpgSign", "openpgp", "TagFailed")]
    [InlineData("tag.forceSignAnnotated", "openpgp", "TagFailed")]
    [InlineData("tag.gpgSign", "ssh", "TagFailed")]
    public void Signing_that_fails_leaves_all_as_it_was(string key, string format, string id)
    {
        _repository.Git("config", key, "true");
        _repository.Append(
            ".git/config", $"[gpg]\nformat = {format}\nprogram = no-such-gpg\n[user]\nsigningKey = no-such-key\n");
        Assert.Matches("sign|no-such-", Undone(id));
    }

    [Fact]
    public void A_file_that_cannot_be_written_undoes_those_before_it()
    {
        File.SetAttributes(_repository.PathOf("Widget.psd1"), FileAttributes.ReadOnly);
        Assert.Contains("read-only", Undone("WriteFailed"));
    }

    [ProcessTreeTheory]
    [InlineData("pre-commit", "")]
    [InlineData("post-commit", "")]
    [InlineData("reference-transaction", OnlyForTheTag)]
    public async Task Cancelling_ends_a_hook_and_leaves_all_as_it_was(string hook, string start)
    {
        _repository.Hook(hook, start + "touch .git/waiting; sleep 600");
        string before = _repository.Snapshot();
        using var stop = new CancellationTokenSource();
        Task release = Task.Run(() => _repository.Release(cancellation: stop.Token));
        while (!release.IsCompleted && !File.Exists(_repository.PathOf(".git/waiting")))
        {
            await Task.Delay(20);
        }

        await stop.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => release);
        Assert.Equal(before, _repository.Snapshot());
    }

    [Fact]
    public void After_a_kill_before_the_commit_the_next_run_says_what_to_delete_and_then_releases()
    {
        string copy = KilledIn("pre-commit");
        Assert.Contains(
            "index.lock", Pipeline.Refused("RepositoryBusy", () => _repository.Release(folder: copy)).Message);
        File.Delete(Path.Combine(copy, ".git", "index.lock"));

        Assert.Contains("Stop a crash", _repository.Release(folder: copy).Notes);
        Assert.Contains("before it committed v1.2.1", Assert.Single(_repository.Warnings));
        AssertReleasedOnce(copy);
    }

    [Fact]
    public void After_a_kill_what_the_user_has_edited_since_is_kept()
    {
        string copy = KilledIn("pre-commit");
        File.Delete(Path.Combine(copy, ".git", "index.lock"));
        File.AppendAllText(Path.Combine(copy, "CHANGELOG.md"), "Mine");
        Pipeline.Refused("UncommittedChanges", () => _repository.Release(folder: copy));
        Assert.EndsWith("Mine", File.ReadAllText(Path.Combine(copy, "CHANGELOG.md")));
        Assert.Equal(ReleaseRepository.Manifest, File.ReadAllText(Path.Combine(copy, "Widget.psd1")));
    }

    [Theory]
    [InlineData("post-commit", "")]
    [InlineData("reference-transaction", "[ \"$1\" = committed ] && grep -q refs/tags/ || exit 0\n")]
    public void After_a_kill_behind_the_commit_the_next_run_finishes_that_release(string hook, string start)
    {
        string copy = KilledIn(hook, start);
        Assert.Null(_repository.Release(folder: copy, approve: () => false));
        ReleaseResult release = _repository.Release(folder: copy);
        Assert.Equal(("v1.2.1", 2), (release.Tag, release.Files.Length));
        Assert.Contains("Stop a crash", release.Notes);
        AssertReleasedOnce(copy);
    }

    [Fact]
    public void A_stopped_release_is_not_finished_for_a_caller_who_wants_another()
    {
        string copy = KilledIn("post-commit");
        Pipeline.Refused("ReleaseUnfinished", () => _repository.Release(new() { Version = "2.0.0" }, copy));
        Assert.Equal("v1.2.1", _repository.Release(new() { Version = "v1.2.1" }, copy).Tag);
    }

    [Theory]
    [InlineData("")]
    [InlineData("{ \"tag\": [] }")]
    public void A_damaged_record_is_named(string text)
    {
        _repository.Write(".git/lorax-release.json", text);
        Assert.Contains(
            "lorax-release.json", Pipeline.Refused("ReleaseUnfinished", () => _repository.Release()).Message);
    }

    private string Undone(string id)
    {
        string before = _repository.Snapshot();
        string message = Pipeline.Refused(id, () => _repository.Release()).Message;
        Assert.Equal(before, _repository.Snapshot());
        return message;
    }

    // A copy that a hook makes is the repository as a kill at that moment leaves it.
    // Windows will not copy the open lock.
    private string KilledIn(string hook, string start = "")
    {
        _repository.Hook(hook, start + "cp -R . ../killed; rm -r ../killed/.git/hooks");
        _repository.Release();
        return _repository.Beside("killed");
    }

    private void AssertReleasedOnce(string folder)
    {
        Assert.Equal("v1.2.1", _repository.Git("-C", folder, "describe"));
        Assert.Equal(
            "chore: release v1.2.1\nfix: stop a crash",
            _repository.Git("-C", folder, "log", "--format=%s", "v1.2.0.."));
        Assert.Equal(OtherWork, _repository.Git("-C", folder, "status", "--porcelain"));
        Assert.Null(_repository.Release(folder: folder));
    }

    private sealed class ProcessTreeTheoryAttribute : TheoryAttribute
    {
        public ProcessTreeTheoryAttribute() => Skip = IsWine() ? "Wine cannot end a process with its children." : null;

        private static bool IsWine() => OperatingSystem.IsWindows()
            && NativeLibrary.TryGetExport(NativeLibrary.Load("ntdll.dll"), "wine_get_version", out _);
    }
}

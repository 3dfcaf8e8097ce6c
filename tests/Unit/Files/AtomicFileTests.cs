using Lorax.Files;

namespace Lorax.Tests.Files;

public sealed class AtomicFileTests : IDisposable
{
    // What ReplaceFile gives when it has moved the old file away and cannot move the draft.
    private const int UnableToMoveReplacement = unchecked((int)0x80070499);

    private readonly string _folder = Directory.CreateTempSubdirectory("lorax-").FullName;

    public AtomicFileTests() => File.WriteAllText(FilePath, "old");

    private string FilePath => Path.Combine(_folder, "CHANGELOG.md");

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    [Fact]
    public void A_replacement_that_stops_halfway_for_a_moment_is_finished()
    {
        Write((_, path, backup) =>
        {
            File.Move(path, backup);
            throw new IOException("Busy.", UnableToMoveReplacement);
        });
        AssertOnlyFileHolds("new");
    }

    [Fact]
    public void A_replacement_that_fails_halfway_is_undone()
    {
        LoraxException failure = Assert.Throws<LoraxException>(() => Write((_, path, backup) =>
        {
            File.Move(path, backup);
            throw new IOException("Broken.");
        }));
        Assert.Contains("is as it was. Broken.", failure.Message);
        AssertOnlyFileHolds("old");
    }

    [Fact]
    public void A_replacement_that_cannot_be_undone_keeps_the_old_text_and_says_where()
    {
        LoraxException failure = Assert.Throws<LoraxException>(() => Write((_, path, backup) =>
        {
            File.Move(path, backup);
            Directory.CreateDirectory(path);
            throw new IOException("Broken.");
        }));
        Assert.Contains(Beside("old"), failure.Message);
        Assert.Equal("old", File.ReadAllText(Beside("old")));
    }

    [Fact]
    public void The_next_run_undoes_a_replacement_that_was_killed_halfway()
    {
        File.Move(FilePath, Beside("old"));
        File.WriteAllText(Beside("new"), "new");
        Assert.True(AtomicFile.HasLeftovers(FilePath));
        AtomicFile.Hold(FilePath, default).Dispose();
        AssertOnlyFileHolds("old");
    }

    [Fact]
    public void A_backup_does_not_bring_back_a_file_that_was_deleted_later()
    {
        File.Move(FilePath, Beside("old"));
        AtomicFile.Hold(FilePath, default).Dispose();
        Assert.Empty(Directory.GetFileSystemEntries(_folder));
    }

    [Theory]
    [InlineData("new")]
    [InlineData("old")]
    [InlineData("lock")]
    public void Holding_a_file_clears_what_a_kill_left(string role)
    {
        Assert.False(AtomicFile.HasLeftovers(FilePath));
        File.WriteAllText(Beside(role), "half");
        Assert.True(AtomicFile.HasLeftovers(FilePath));
        AtomicFile.Hold(FilePath, default).Dispose();
        AssertOnlyFileHolds("old");
    }

    [Theory]
    [InlineData(FileShare.None)]
    [InlineData(FileShare.ReadWrite)]
    public async Task A_file_that_another_program_holds_for_a_moment_is_waited_for(FileShare share)
    {
        Assert.Equal("old", await WhileHeld(share, () => TextFile.Read(FilePath, "Changelog", 100).Text));
        await WhileHeld(share, () => Write(replace: null));
        AssertOnlyFileHolds("new");
    }

    [Fact]
    public void Cancelling_ends_the_wait_and_leaves_the_file_alone()
    {
        using var stop = new CancellationTokenSource();
        using (var hold = AtomicFile.Hold(FilePath, stop.Token))
        using (File.Open(FilePath, FileMode.Open, FileAccess.Read, FileShare.None))
        {
            stop.Cancel();
            Assert.Throws<OperationCanceledException>(() => hold.Write([]));
        }

        AssertOnlyFileHolds("old");
    }

    [Fact]
    public void A_file_over_the_limit_is_refused_by_its_length()
    {
        const int Limit = 8 << 20;
        File.WriteAllBytes(FilePath, [.. Enumerable.Repeat((byte)'a', Limit + 1)]);
        long before = GC.GetAllocatedBytesForCurrentThread();
        LoraxException refusal = Assert.Throws<LoraxException>(() => TextFile.Read(FilePath, "Changelog", Limit));
        Assert.Equal("ChangelogTooLarge", refusal.Id);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, Limit / 8);
        Assert.Equal(Limit + 1, TextFile.Read(FilePath, "Changelog", Limit + 1).Text.Length);
    }

    private string Beside(string role) => Path.Combine(_folder, $".CHANGELOG.md.lorax-{role}");

    /// <summary>Starts the work while the file is open elsewhere, and closes it a moment later.</summary>
    private async Task<string> WhileHeld(FileShare share, Func<string> work)
    {
        Task<string> working;
        using (File.Open(FilePath, FileMode.Open, FileAccess.Read, share))
        {
            working = Task.Factory.StartNew(work, TaskCreationOptions.LongRunning);
            Thread.Sleep(200);
        }

        return await working;
    }

    private string Write(AtomicFile.Replacer replace)
    {
        using var hold = AtomicFile.Hold(FilePath, default);
        hold.Replace = replace ?? hold.Replace;
        hold.Write("new"u8.ToArray());
        return File.ReadAllText(FilePath);
    }

    private void AssertOnlyFileHolds(string text)
    {
        Assert.Equal([FilePath], Directory.GetFileSystemEntries(_folder));
        Assert.Equal(text, File.ReadAllText(FilePath));
    }
}

namespace Lorax.Tests.Releasing;

public class EmptyReleaseTests
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_release_with_no_notes_gets_a_warning(bool isReverted)
    {
        using var repository = new ReleaseRepository();
        repository.Commit("feat: export as CSV");
        repository.Git("tag", "v1.3.0-rc.1");
        if (isReverted)
        {
            repository.Git("revert", "--no-edit", "HEAD");
        }

        Assert.Equal(isReverted, repository.Release().Notes.Length == 0);
        Assert.Equal(isReverted, repository.Warnings.Exists(warning => warning.StartsWith("v1.3.0 has no notes", StringComparison.Ordinal)));
    }
}

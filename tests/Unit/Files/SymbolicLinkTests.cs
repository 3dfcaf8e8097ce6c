using Lorax.Files;

namespace Lorax.Tests.Files;

/// <summary>
/// Only the build for Windows PowerShell finds a repository through this call, so it is tested by itself.
/// </summary>
public sealed class SymbolicLinkTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("lorax-");

    public void Dispose() => _folder.Delete(recursive: true);

    [FolderLinkFact]
    public void A_link_to_a_subfolder_leads_into_its_real_parent()
    {
        string real = _folder.CreateSubdirectory("repository/src").FullName;
        string link = Directory.CreateSymbolicLink(Path.Combine(_folder.FullName, "link"), real).FullName;
        Assert.EndsWith(Path.Combine(_folder.Name, "repository", "src"), SymbolicLink.FollowFolder(link));
        Assert.DoesNotContain("?", SymbolicLink.FollowFolder(link));
    }

    [Fact]
    public void A_plain_or_missing_folder_stays_as_it_is() => Assert.All(
        [_folder.FullName, Path.Combine(_folder.FullName, "missing")],
        path => Assert.Equal(path, SymbolicLink.FollowFolder(path)));

    private sealed class FolderLinkFactAttribute : FactAttribute
    {
        public FolderLinkFactAttribute() => Skip = CanMakeLinks() ? null : "This system or user cannot make a link.";

        private static bool CanMakeLinks()
        {
            DirectoryInfo folder = Directory.CreateTempSubdirectory("lorax-");
            try
            {
                string target = folder.CreateSubdirectory("target").FullName;
                return Directory.CreateSymbolicLink(Path.Combine(folder.FullName, "link"), target).Exists;
            }
            catch (Exception refused) when (refused is IOException or UnauthorizedAccessException)
            {
                return false;
            }
            finally
            {
                folder.Delete(recursive: true);
            }
        }
    }
}

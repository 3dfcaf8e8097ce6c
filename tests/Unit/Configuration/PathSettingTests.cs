using System.Collections;
using Lorax.Configuration;
using Lorax.Tests.Changelogs;

namespace Lorax.Tests.Configuration;

public class PathSettingTests
{
    [Theory]
    [InlineData("docs/NEWS.md")]
    [InlineData(@"C:\widget\NEWS.md")]
    [InlineData("c:/widget/NEWS.md")]
    public void A_path_may_start_with_a_drive(string path)
    {
        Assert.Equal(path, Read("changelog", path).Changelog);
        Assert.Equal(path, Read("versionFiles", new Hashtable { [path] = true }).VersionFileRules[0].Path);
    }

    [Theory]
    [InlineData("NEWS.md:old")]
    [InlineData("C:NEWS.md")]
    [InlineData(@"C:\widget\NEWS.md:old")]
    [InlineData(".git::$INDEX_ALLOCATION/NEWS.md")]
    [InlineData("*.md")]
    public void Any_other_colon_is_refused_like_a_wildcard(string path)
    {
        Pipeline.Refused("InvalidConfig", () => Read("changelog", path));
        Pipeline.Refused("InvalidConfig", () => Read("versionFiles", new Hashtable { [path] = true }));
    }

    private static Settings Read(string key, object value) =>
        SettingsSource.OfTable(new Hashtable { [key] = value }, item => item, "The table").Given(Heard.NoWarning);
}

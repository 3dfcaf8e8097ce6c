using Lorax.Text;

namespace Lorax.Manifests;

/// <summary>The ways in which a project's file cannot take a version.</summary>
internal static class ManifestErrors
{
    private const string LeaveAlone = "To leave the file alone, set it to false in \"versionFiles\" in lorax.json.";

    public static LoraxException Invalid(string path, int line, string cause) => new(
        "InvalidProjectFile",
        ErrorKind.InvalidData,
        PlainText.Line($"{path}, line {Math.Max(line, 1)}: {cause.TrimEnd('.')}. {LeaveAlone}"),
        path);

    public static LoraxException CannotHold(string path, string version, string rule) => new(
        "VersionNotWritable",
        ErrorKind.InvalidArgument,
        PlainText.Line($"'{path}' cannot hold the version {version}: {rule}. {LeaveAlone}"),
        path);

    public static LoraxException NoVersion(string path, string cause) => new(
        "VersionNotFound",
        ErrorKind.NotFound,
        PlainText.Line($"'{path}' is in \"versionFiles\", but {cause}. Correct lorax.json or the file."),
        path);
}

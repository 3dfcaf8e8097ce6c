namespace Lorax.Manifests;

/// <summary>What PowerShell's own parser finds in a <c>.psd1</c> file.</summary>
/// <param name="Root">The file's hashtable. It has no keys when the file is something else.</param>
/// <param name="Comments">Each comment, with its <c>#</c>.</param>
internal sealed record PowerShellData(DataNode Root, IReadOnlyList<DataNode> Comments)
{
    /// <summary>Takes a file's text and path. The cmdlets supply it, since Core does not know PowerShell.</summary>
    public static Func<string, string, PowerShellData>? Parser { get; set; }
}

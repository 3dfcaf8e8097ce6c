namespace Lorax.Releasing;

/// <summary>A release that has been made. As text, it is the tag.</summary>
public sealed class ReleaseResult
{
    internal ReleaseResult(ReleasePlan plan, string? commit)
    {
        Tag = plan.Tag;
        Version = plan.Version;
        Previous = plan.Previous;
        Reason = plan.Reason;
        Notes = plan.Notes;
        Files = [.. plan.Files.Select(file => file.Draft.Path)];
        Commit = commit;
    }

    /// <summary>The tag's name, also when the tag was left for the caller to make.</summary>
    public string Tag { get; }

    /// <summary>The version without the tag's prefix.</summary>
    public string Version { get; }

    /// <summary>The tag of the release before; null for the first.</summary>
    public string? Previous { get; }

    /// <summary>Why the release has this version.</summary>
    public string Reason { get; }

    /// <summary>The Markdown under the release's heading in the changelog.</summary>
    public string Notes { get; }

    /// <summary>The full path of each file that changed.</summary>
    public string[] Files { get; }

    /// <summary>The hash of the commit that is released; null when the files were left uncommitted.</summary>
    public string? Commit { get; }

    public override string ToString() => Tag;
}

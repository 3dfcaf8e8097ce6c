using Lorax.Versions;

namespace Lorax.Releasing;

/// <summary>The next version, and which of the rule's steps led to it.</summary>
internal sealed record VersionDecision(Bump Bump, VersionNumber Number)
{
    /// <summary>The latest release's when nothing calls for another.</summary>
    public string? Tag { get; init; }

    /// <summary>A breaking change counted as a minor bump, because the major version is 0.</summary>
    public bool IsLoweredBeforeOne { get; init; }

    /// <summary>The number is the one that the latest pre-release announced.</summary>
    public bool FollowsPrerelease { get; init; }

    /// <summary>The number is the one in the project's own files.</summary>
    public bool FollowsProjectVersion { get; init; }

    /// <summary>The existing tags that the number had to pass.</summary>
    public IReadOnlyList<string> TakenTags { get; init; } = [];
}

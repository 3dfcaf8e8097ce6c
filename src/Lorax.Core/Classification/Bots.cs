using Lorax.Text;

namespace Lorax.Classification;

/// <summary>Recognises the commits that programs write.</summary>
internal static class Bots
{
    public static bool IsAuthorOf(Commit commit) =>
        commit.AuthorName.ContainsIgnoreCase("[bot]")
        || commit.AuthorEmail.ContainsIgnoreCase("[bot]")
        || IsDependencyBot(commit);

    /// <summary>Whether the body is a dependency's release notes, whose breaks and issue numbers are not this project's.</summary>
    public static bool QuotesAnotherProject(Commit commit) =>
        IsDependencyBot(commit)
        || commit.Message.Contains("<summary>Release notes")
        || commit.Message.Contains("<summary>Changelog")
        || commit.Message.Contains("### Release Notes\n\n<details>");

    private static bool IsDependencyBot(Commit commit) =>
        commit.AuthorName.StartsAtIgnoreCase("dependabot")
        || commit.AuthorName.ContainsIgnoreCase("renovate")
        || commit.AuthorName.StartsAtIgnoreCase("greenkeeper");
}

using Lorax.Text;

namespace Lorax.Classification;

/// <summary>
/// A body sorted into prose, the breaking note and footers. Code is always prose or part of the note.
/// </summary>
/// <param name="Text">The prose, without bookkeeping such as sign-offs and lists of conflicts.</param>
/// <param name="Footers">All but the breaking ones, in order. A value that was folded is on one line.</param>
internal sealed record MessageBody(string Text, bool IsBreaking, string? BreakingNote, IReadOnlyList<Footer> Footers)
{
    public static MessageBody Empty { get; } = new("", false, null, []);

    public bool AsksToSkip => Footers.Count > 0 && Footers.Any(IsSkip);

    public static MessageBody Parse(string body) => body.Length == 0 ? Empty : MessageBodyReader.Read(body);

    /// <summary>Whether a trimmed line is bookkeeping wherever it stands.</summary>
    public static bool IsBookkeeping(string line) => IsToolsRemark(line) || Footer.Parse(line) is { IsWellKnown: true };

    /// <summary>Whether a trimmed line is one that git or a host adds, or one that only closes issues.</summary>
    public static bool IsToolsRemark(string line) =>
        line is SquashList.GitHubRule
        || OpensConflicts(line)
        || line.StartsAt("(cherry picked from commit ")
        || line.StartsAt("See merge request ")
        || ClosedIssues.FillLine(line);

    public static bool OpensConflicts(string line) => line is "Conflicts:" or "# Conflicts:";

    private static bool IsSkip(Footer footer) =>
        footer.Is("Changelog") && footer.Value.Equals("skip", StringComparison.OrdinalIgnoreCase);
}

using System.Text.RegularExpressions;
using Lorax.Text;

namespace Lorax.Classification;

/// <summary>A change's own title, out of the words that a bot, a host or a habit has put around it.</summary>
/// <param name="Type">The type that those words name, as <c>[Bugfix]</c> does. Null for most.</param>
internal sealed record WrappedTitle(string Title, string? Type = null)
{
    /// <summary>A longer first line of a body is a paragraph, and no title.</summary>
    public const int MaxLength = 120;

    /// <summary>
    /// The type is only a hint, which words a line of notes and bumps no version.
    /// People call any branch <c>feature/x</c>, and any commit <c>(maint)</c> that has no ticket.
    /// </summary>
    public bool IsHint { get; init; }

    /// <summary>The title, with the wrapping's type as its prefix.</summary>
    public string Prefixed => Type is null ? Title : $"{Type}: {Title}";

    /// <summary>Null when nothing stands around the title.</summary>
    /// <param name="words">A title without its <see cref="LeadIns"/>.</param>
    public static WrappedTitle? In(string words)
    {
        // Wrappings may nest, and patterns read them. No real title is long enough to make either slow.
        if (words.Length > 4 * MaxLength)
        {
            return null;
        }

        return (Backports.TitleIn(words) ?? InQuotedMerge(words)) is { } title
            ? new(title)
            : BehindTypeWord(words) ?? BehindAcronym(words);
    }

    /// <summary>
    /// NumPy, pandas and their kin have prefixes of their own, such as <c>ENH:</c>. Null for any other word.
    /// </summary>
    public static string? TypeOfAcronym(string word) => word switch
    {
        "ENH" => "feat",
        "DEPR" => "deprecation",
        "TST" => "test",
        "BLD" => "build",
        "STY" => "style",
        "CLN" or "REF" => "refactor",
        "MAINT" or "MNT" => "chore",
        _ => null,
    };

    /// <summary>
    /// Whether the title tells only how the change came about, so that its own is to be sought below.
    /// </summary>
    public static bool IsStandIn(string title) => MergeTitles.IsOfAdvisory(title) || Backports.IsOnlyMark(title);

    /// <summary>
    /// GitHub and the bots for backports put the title there. Null where the line is a paragraph's start or a remark.
    /// </summary>
    public static string? FirstLineOf(string body)
    {
        string[] lines = body.TrimStart().Split('\n');
        string first = lines[0].TrimEnd();
        bool runsOn = lines.Length > 1 && char.IsLower(lines[1].At(0));
        bool isTitle = first.Length <= MaxLength && char.IsLetter(first.At(0)) && !runsOn
            && first.Count(c => c == ' ') > 1
            && !first.Contains("://");
        return isTitle ? first : null;
    }

    // "Merge 'Close the port' from Ada". A branch's name has no spaces.
    private static string? InQuotedMerge(string words) =>
        words.StartsAt("Merge ") && words.At("Merge ".Length) is '\'' or '"'
        && Regex.Match(words, @"^Merge (['""])(\S+ .+)\1(?: from [^'""]+)?$") is { Success: true } match
            ? match.Groups[2].Value
            : null;

    private static WrappedTitle? BehindAcronym(string words) =>
        words.SkipLetters(0) is var end
        && words.StartsAt(": ", end)
        && TypeOfAcronym(words.Substring(0, end)) is { } type
            ? new(words.Substring(end + 1).TrimStart(), type)
            : null;

    // "[Bugfix] x" and "(maint) x" are prefixes in other forms.
    // So is "Feature/x", which GitHub makes of a branch's name.
    // A file may use square brackets for areas such as "[DOCS]", and "docs/x" may be a path, so those stay as they are.
    private static WrappedTitle? BehindTypeWord(string words)
    {
        char bracket = words.At(0);
        int start = bracket is '[' or '(' ? 1 : 0;
        int end = words.SkipLetters(start);
        int colon = words.At(end + 1) == ':' ? 1 : 0;
        bool isLabel = start == 1 && words.At(end) == (bracket == '[' ? ']' : ')') && words.At(end + colon + 1) == ' ';
        bool isBranch = start == 0 && words.At(end) == '/' && char.IsLetter(words.At(end + 1));
        if (!isLabel && !isBranch)
        {
            return null;
        }

        string word = words.Substring(start, end - start).ToLowerInvariant();
        string? type = word switch
        {
            "fix" or "fixed" or "bug" or "bugfix" or "hotfix" => "fix",
            "feat" or "feature" => "feat",
            "new" or "add" or "added" when isLabel => "feat",
            "chore" => word,
            "refactor" when bracket != '[' => word,
            "build" or "ci" or "doc" or "docs" or "test" or "tests" when bracket == '(' => word,
            "maint" when bracket == '(' => "chore",
            _ => null,
        };
        bool isHint = isBranch || word is "new" or "add" or "added" or "maint";
        return type is null ? null : new(words.Substring(end + colon + 1).TrimStart(), type) { IsHint = isHint };
    }
}

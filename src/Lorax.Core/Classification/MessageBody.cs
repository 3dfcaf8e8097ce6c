using System.Text;
using Lorax.Text;

namespace Lorax.Classification;

/// <summary>A body sorted line by line into prose, the breaking note, and surplus: trailers and lists of conflicts.</summary>
internal sealed record MessageBody(string Text, bool IsBreaking, string? BreakingNote, bool AsksToSkip)
{
    public static MessageBody Empty { get; } = new("", false, null, false);

    public static MessageBody Parse(string body)
    {
        if (body.Length == 0)
        {
            return Empty;
        }

        StringBuilder prose = new(body.Length + 1), notes = new(), target = prose;
        bool marked = false, skip = false, fenced = false, conflicts = false, footerMayStart = true, inTrailer = false;
        foreach (string raw in body.Split('\n'))
        {
            string line = raw.TrimEnd(), text = line.TrimStart();
            fenced ^= text.StartsAt("```") && text.IndexOf('`', text.SkipWhile(0, c => c == '`')) < 0;
            conflicts = text is "Conflicts:" or "# Conflicts:" || (conflicts && (text.Length == 0 || line[0] is '#' or '\t' or ' '));
            inTrailer = !fenced && text.Length > 0 && (IsSurplus(text) || (footerMayStart && IsHyphenatedTrailer(line)) || (inTrailer && line[0] is ' ' or '\t'));
            if (BreakingFooter(text) is { } note && !fenced)
            {
                (marked, inTrailer, target) = (true, false, notes);
                Append(notes, "");
                Append(notes, note);
            }
            else if (conflicts || inTrailer)
            {
                skip |= text.StartsAtIgnoreCase("Changelog:") && text.Substring("Changelog:".Length).Trim().Equals("skip", StringComparison.OrdinalIgnoreCase);
                target = prose;
                Append(prose, "");
            }
            else
            {
                // In a squash, the next commit's bullet ends the note of the one before.
                target = target == notes && footerMayStart && line.StartsAt("* ") && line.Contains(": ") ? prose : target;
                Append(target, line);
            }

            footerMayStart = text.Length == 0 || inTrailer;
        }

        string breakingNote = notes.ToString().Trim();
        // A pull request's template often asks the question.
        marked &= breakingNote.TrimEnd('.').ToLowerInvariant() is not ("none" or "no" or "n/a");
        return new(prose.ToString(0, TrimmedLength(prose)), marked, marked && breakingNote.Length > 0 ? breakingNote : null, skip);
    }

    /// <summary>What follows the mark on a <c>BREAKING CHANGE</c> line, which may be nothing; null for any other line.</summary>
    public static string? BreakingFooter(string line)
    {
        if (!line.StartsAt("BREAKING CHANGE") && !line.StartsAt("BREAKING-CHANGE"))
        {
            return null;
        }

        int end = line.SkipSpaces(line.At(15) == 'S' ? 16 : 15);
        return end == line.Length ? "" : line[end] == ':' ? line.Substring(end + 1).Trim() : null;
    }

    /// <summary>Whether a trimmed line is bookkeeping wherever it stands.</summary>
    public static bool IsSurplus(string line)
    {
        if (line is "---------" or "Conflicts:" or "# Conflicts:" || line.StartsAt("(cherry picked from commit ") || line.StartsAt("See merge request ") || ClosedIssues.FillLine(line))
        {
            return true;
        }

        int colon = TokenEnd(line);
        return colon > 0 && (line.StartsAtIgnoreCase("-by", colon - 3)
            || line.Substring(0, colon).ToLowerInvariant() is "cc" or "change-id" or "changelog" or "git-svn-id" or "refs" or "ref" or "reviewed-on" or "pr-url");
    }

    private static bool IsHyphenatedTrailer(string line) => char.IsUpper(line[0]) && TokenEnd(line) is > 0 and var colon && line.IndexOf('-', 0, colon) > 0;

    private static int TokenEnd(string line) =>
        line.IndexOf(':') > 0 && line.SkipWhile(0, c => Ascii.IsLetter(c) || c == '-') is var end && line.At(end) == ':' && line.At(end + 1) is not ('/' or ':' or '\0') ? end : 0;

    private static int TrimmedLength(StringBuilder text)
    {
        int length = text.Length;
        while (length > 0 && text[length - 1] == '\n')
        {
            length--;
        }

        return length;
    }

    private static void Append(StringBuilder text, string line)
    {
        bool afterBlank = text.Length < 2 || text[text.Length - 2] == '\n';
        if (line.Length > 0 || !afterBlank)
        {
            text.Append(line).Append('\n');
        }
    }
}

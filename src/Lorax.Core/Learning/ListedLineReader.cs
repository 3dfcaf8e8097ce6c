using System.Text;
using Lorax.Text;

namespace Lorax.Learning;

/// <summary>Splits one release's Markdown into what it lists, and notes the headings that each stands under.</summary>
internal sealed class ListedLineReader
{
    // Below Markdown's six levels: a line such as "Fixes:" or "**Fixes**", and then a bullet that only heads others.
    private const int LabelLevel = 7;
    private const int BulletLevel = 8;
    private const int MostWordsInLabel = 5;

    // One line may link hundreds of pull requests that have the same title.
    private const int LongestLine = 64_000;

    private readonly List<ListedLine> _lines = [];
    private readonly List<int> _levels = [];
    private readonly StringBuilder _text = new();
    private string[] _headings = [];
    private bool _isBullet;
    private int _indent;
    private int _openFolds;
    private string? _fence;

    private ListedLineReader()
    {
    }

    public static List<ListedLine> Read(string markdown)
    {
        var reader = new ListedLineReader();
        string[] lines = markdown.Split('\n');
        for (int i = 0; i < lines.Length; i++)
        {
            int next = i + 1;
            while (next < lines.Length && lines[i].Trim().Length > 0 && lines[next].Trim().Length == 0)
            {
                next++;
            }

            string nextLine = next < lines.Length ? lines[next].TrimEnd() : "";
            reader.Read(lines[i].TrimEnd(), nextLine, touchesNext: next == i + 1);
        }

        reader.EndLine();
        return reader._lines;
    }

    /// <summary>Where the text after a bullet's mark starts; 0 when the line is no bullet.</summary>
    private static int AfterBullet(string line)
    {
        int start = line.SkipSpaces(0);
        if (line.StartsAt("<li>", start))
        {
            return start + "<li>".Length;
        }

        int digits = line.SkipDigits(start);
        bool isMarked = digits > start ? line.At(digits) is '.' or ')' : line.At(start) is '-' or '*' or '+';
        return isMarked && line.At(digits + 1) is ' ' or '\t' ? digits + 2 : 0;
    }

    private static bool IsUnderline(string line) =>
        line.Length >= 3 && (line.Trim('-').Length == 0 || line.Trim('=').Length == 0);

    private static bool IsDefinition(string line) =>
        line[0] == '[' && line.IndexOf(']') is > 1 and var end && line.At(end + 1) == ':';

    private static bool CouldBeLabel(string text) =>
        text.Split(' ').Length <= MostWordsInLabel
        && text.Any(char.IsLetter)
        && !text.EndsWith(".", StringComparison.Ordinal)
        && Citations.Numbers(text).Count + Citations.Hashes(text).Count == 0;

    /// <param name="next">The next line that is not blank.</param>
    private void Read(string line, string next, bool touchesNext)
    {
        string text = line.TrimStart();
        if (_fence is not null)
        {
            _fence = text.StartsAt(_fence) ? null : _fence;
        }
        else if (text.StartsAt("```") || text.StartsAt("~~~"))
        {
            _fence = text.IndexOf("```", 3, StringComparison.Ordinal) < 0 ? text.Substring(0, 3) : null;
        }
        else if (text.Length == 0)
        {
            // An indented paragraph goes on with the bullet above it.
            if (!_isBullet || next.SkipSpaces(0) <= _indent)
            {
                EndLine();
            }
        }
        else if (!ReadMarkup(text) && !ReadHeading(line, next, touchesNext))
        {
            ReadText(line, next);
        }
    }

    private bool ReadMarkup(string text)
    {
        bool opens = text.StartsAt("<details");
        bool closes = text.Contains("</details>");
        if (!opens && !closes && !IsUnderline(text) && !IsDefinition(text) && !text.StartsAt("<!--"))
        {
            return false;
        }

        EndLine();
        _openFolds = Math.Max(0, _openFolds + (opens ? 1 : 0) - (closes ? 1 : 0));
        return true;
    }

    private bool ReadHeading(string line, string next, bool touchesNext)
    {
        int level = line.SkipWhile(0, c => c == '#');
        if (level is > 0 and < LabelLevel && line.At(level) is ' ' or '\t')
        {
            Open(level, line.Substring(level).Trim().TrimEnd('#').TrimEnd());
            return true;
        }

        if (AfterBullet(line) > 0 || line.SkipSpaces(0) > 1 || line[0] == '<')
        {
            return false;
        }

        if (touchesNext && IsUnderline(next) && _text.Length == 0)
        {
            Open(next[0] == '=' ? 1 : 2, line.Trim());
            return true;
        }

        bool looksLikeLabel = _text.Length == 0 || line[0] is '*' or '_' || line[line.Length - 1] == ':';
        if (looksLikeLabel && AfterBullet(next) > 0 && CouldBeLabel(line))
        {
            Open(LabelLevel, line.Trim('*', '_', ':', ' '));
            return true;
        }

        return false;
    }

    private void ReadText(string line, string next)
    {
        int start = AfterBullet(line);
        string text = line.Substring(start).Trim();
        if (start > 0)
        {
            EndLine();
            int indent = line.SkipSpaces(0);
            Close(BulletLevel + indent);
            if (AfterBullet(next) > 0 && next.SkipSpaces(0) > indent && CouldBeLabel(text))
            {
                Open(BulletLevel + indent, text.Trim('*', '_', ':', ' '));
                return;
            }

            (_isBullet, _indent) = (true, indent);
        }

        if (_text.Length < LongestLine)
        {
            _text.Append(_text.Length > 0 ? " " : "").Append(text, 0, Math.Min(text.Length, LongestLine));
        }
    }

    private void Open(int level, string heading)
    {
        EndLine();
        Close(level);

        // "Released 3 May 2024" heads no group.
        if (!Words.Of(heading).Exists(word => word.Length == 4 && word.All(Ascii.IsDigit)))
        {
            _levels.Add(level);
            _headings = [.. _headings, heading];
        }
    }

    private void Close(int level)
    {
        if (_levels.RemoveAll(open => open >= level) > 0)
        {
            _headings = [.. _headings.Take(_levels.Count)];
        }
    }

    private void EndLine()
    {
        // GitHub's thanks to a newcomer cite a pull request without listing it as a change.
        if (_text.Length > 0 && _text.ToString() is var text && !text.Contains("made their first contribution"))
        {
            _lines.Add(new(text, _headings, _isBullet, _openFolds > 0));
        }

        _text.Clear();
        _isBullet = false;
    }
}

using Lorax.Links;
using Lorax.Text;

namespace Lorax.Rendering;

/// <summary>A body or a breaking note as Markdown. Its paragraphs, bullets and code keep their shape; nothing else in it is markup.</summary>
internal static class MarkdownDetails
{
    public static List<string> Render(string text, LinkBuilder? links)
    {
        List<string> result = [];
        string[] lines = PlainText.Clean(text).Split('\n');
        bool inBullet = false;
        for (int i = 0; i < lines.Length; i++)
        {
            string line = lines[i].Trim();
            int fence = line.SkipWhile(0, c => c == '`');
            if (fence >= 3 && line.IndexOf('`', fence) < 0)
            {
                int close = Array.FindIndex(lines, i + 1, other => other.Trim() is var end && end.Length >= fence && end.Trim('`').Length == 0);
                close = close < 0 ? lines.Length : close;
                AddCode(result, line.Substring(fence).Trim(), [.. lines.Skip(i + 1).Take(close - i - 1)]);
                (i, inBullet) = (close, false);
            }
            else if (!inBullet && IsIndented(lines[i]) && (i == 0 || lines[i - 1].Trim().Length == 0) && !IsBullet(line))
            {
                string[] code = [.. lines.Skip(i).TakeWhile(IsIndented).Select(other => other.Substring(other[0] == '\t' ? 1 : 4))];
                AddCode(result, "", code);
                i += code.Length - 1;
            }
            else
            {
                inBullet = IsBullet(line) || (inBullet && line.Length > 0);
                result.Add(IsBullet(line) ? "- " + MarkdownInline.Render(line.Substring(2), links) : (inBullet ? "  " : "") + MarkdownInline.Render(line, links));
            }
        }

        return result;
    }

    private static bool IsBullet(string line) => line.StartsAt("- ") || line.StartsAt("* ") || line.StartsAt("+ ");

    private static bool IsIndented(string line) => (line.StartsAt("    ") || line.StartsAt("\t")) && line.Trim().Length > 0;

    private static void AddCode(List<string> result, string language, string[] code)
    {
        // A fence longer than any run of backticks inside cannot be closed from there.
        string fence = "```";
        while (Array.Exists(code, line => line.Contains(fence)))
        {
            fence += fence;
        }

        result.Add(fence + (language.All(char.IsLetterOrDigit) ? language : ""));
        result.AddRange(code.Select(line => line.TrimEnd()));
        result.Add(fence);
    }
}

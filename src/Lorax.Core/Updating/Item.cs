using System.Net;
using System.Text.RegularExpressions;
using Lorax.Text;

namespace Lorax.Updating;

/// <summary>A bullet with its further lines; or, in a group's list of blocks, a line that is no bullet.</summary>
internal sealed class Item(Group group, List<Line> lines)
{
    private static readonly Regex Linked = new(@"\[`?(?<hash>[0-9a-f]{7,64})`?\]\(|(?<=\(|, )(?<hash>[0-9a-f]{8})(?=[,)])", RegexOptions.CultureInvariant);
    private static readonly Regex Hex = new(@"\b[0-9a-f]{7,64}\b", RegexOptions.CultureInvariant);
    private static readonly Regex Numbered = new(@"(?<=[(\[])[#!]\d+(?=[)\],])", RegexOptions.CultureInvariant);
    private static readonly Regex Decoration = new(@"\]\([^)\s]{0,2000}\)|[#!]\d+|\b[0-9a-f]{8}\b", RegexOptions.CultureInvariant);

    public Group Group { get; } = group;

    public List<Line> Lines { get; } = lines;

    /// <summary>The bullet with nothing but a scope that this one is listed under.</summary>
    public Item? Parent { get; init; }

    /// <summary>The bullets under it, when it is nothing but a scope; else null.</summary>
    public List<Item>? Children { get; init; }

    public bool IsBullet => Lines[0].IsBullet;

    /// <summary>The first line without its bullet.</summary>
    public string Start => Lines[0].Text.TrimStart().Substring(1).Trim();

    /// <summary>The text with its scope, on one line: the same however it is nested, wrapped or bulleted.</summary>
    public string Text => Flatten(Parent?.Start ?? "", Lines.Skip(1).Select(line => line.Text).Prepend(Start));

    /// <summary>The commits that it links to, as a tool writes them.</summary>
    public List<string> Hashes => [.. Lines.SelectMany(LinkedHashes)];

    public bool HasDetails => Lines.Exists(line => line.IsBlank && !line.IsSeparator);

    public static string Flatten(string scope, IEnumerable<string> lines) => string.Join(" ", lines.Prepend(scope).Select(line => line.Trim()).Where(line => line.Length > 0));

    /// <summary>Only the letters and digits that a reader sees, without hashes and numbers that link, in one letter case.</summary>
    public static string Words(string markdown) => new([.. Decoration.Replace(WebUtility.HtmlDecode(markdown), "").ToLowerInvariant().Where(char.IsLetterOrDigit)]);

    public static IEnumerable<string> LinkedHashes(Line line) => Linked.Matches(line.Text).Cast<Match>().Select(match => match.Groups["hash"].Value);

    /// <summary>The pull requests or issues that a line cites in brackets, each with its mark: <c>#4</c>.</summary>
    public static IEnumerable<string> Numbers(Line line) => Numbered.Matches(line.Text).Cast<Match>().Select(match => match.Value);

    /// <summary>All that could be a hash.</summary>
    public static IEnumerable<string> HashCandidates(Line line) => Hex.Matches(line.Text).Cast<Match>().Select(match => match.Value);

    /// <summary>Whether the line is a bullet with a bold scope and nothing else.</summary>
    public static bool IsScope(Line line) => line.IsBullet && line.Text.Trim() is var text && text.StartsAt("**", 2) && text.Length > 7
        && text.IndexOf(":**", 4, StringComparison.Ordinal) == text.Length - 3;

    /// <summary>Points the item at the commits that took its own commits' place.</summary>
    public void Relink(Func<string, string?> successor)
    {
        foreach (Line line in Lines)
        {
            line.Text = Hex.Replace(line.Text, old => successor(old.Value) is { } hash ? hash.Substring(0, Math.Min(hash.Length, old.Length)) : old.Value);
        }
    }
}

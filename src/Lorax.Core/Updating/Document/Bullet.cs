using Lorax.Text;

namespace Lorax.Updating;

/// <summary>A piece of a group: a <see cref="Bullet"/>, or one line of anything else.</summary>
internal class GroupBlock(List<Line> lines)
{
    public List<Line> Lines { get; } = lines;

    public bool IsBlank => Lines[0].IsBlank;

    /// <summary>Its own lines, and those of the bullets under it.</summary>
    public virtual IEnumerable<Line> AllLines => Lines;
}

/// <summary>A list item, with its further lines.</summary>
internal sealed class Bullet(HeadingGroup group, List<Line> lines) : GroupBlock(lines)
{
    public HeadingGroup Group { get; } = group;

    /// <summary>
    /// The bullet with nothing but a scope, such as <c>- **api:**</c>, that this one is listed under.
    /// </summary>
    public Bullet? Parent { get; init; }

    /// <summary>The bullets under it, when it is nothing but a scope; else null.</summary>
    public List<Bullet>? Children { get; init; }

    public override IEnumerable<Line> AllLines => Lines.Concat(Children?.SelectMany(child => child.Lines) ?? []);

    /// <summary>
    /// All that stands before the text: the indent, the character that makes it a bullet, and the space.
    /// </summary>
    public string Marker => Lines[0].Text.Substring(0, Lines[0].Text.SkipSpaces(Lines[0].Text.SkipSpaces(0) + 1));

    /// <summary>The first line, without the marker.</summary>
    public string FirstLine => Lines[0].Text.TrimStart().Substring(1).Trim();

    /// <summary>The text with its scope, on one line: the same however it is nested, wrapped or marked.</summary>
    public string Text => Flatten(Parent?.FirstLine ?? "", Lines.Skip(1).Select(line => line.Text).Prepend(FirstLine));

    /// <summary>
    /// The lines up to the first blank one or the first bullet under it, without the marker and the indents.
    /// </summary>
    public IEnumerable<string> FirstParagraph => Lines.Skip(1)
        .TakeWhile(line => !line.IsBlank && !line.IsBullet)
        .Select(line => line.Text.TrimStart())
        .Prepend(Lines[0].Text.Substring(Marker.Length));

    /// <summary>The commits that it links to, as a tool writes them.</summary>
    public List<string> Hashes => [.. Lines.SelectMany(Citations.LinkedHashes)];

    /// <summary>The pull requests and issues that it cites, each with its mark: <c>#4</c>.</summary>
    public List<string> Numbers => [.. Lines.SelectMany(Citations.Numbers)];

    /// <summary>Every number in it that has a mark, whether or not it stands in brackets.</summary>
    public List<string> MentionedNumbers => [.. Lines.SelectMany(Citations.MentionedNumbers)];

    /// <summary>It has further paragraphs.</summary>
    public bool HasDetails => Lines.Exists(line => line.IsBlank && !line.IsSeparator);

    public static string Flatten(string scope, IEnumerable<string> lines) =>
        string.Join(" ", lines.Prepend(scope).Select(line => line.Trim()).Where(line => line.Length > 0));

    /// <summary>Whether the line is a bullet with a bold scope and nothing else.</summary>
    public static bool IsScope(Line line)
    {
        string text = line.Text.Trim();
        return line.IsBullet
            && text.Length > "- **:**".Length
            && text.StartsAt("**", 2)
            && text.IndexOf(":**", 4, StringComparison.Ordinal) == text.Length - 3;
    }

    /// <summary>Points the bullet at the commits that took its own commits' place.</summary>
    public void Relink(Func<string, string?> successorOf)
    {
        foreach (Line line in Lines)
        {
            line.Text = Citations.ReplaceHashes(line.Text, successorOf);
        }
    }
}

using System.Text;

namespace Lorax.Manifests;

/// <summary>New text for the characters from <paramref name="Start"/> up to <paramref name="End"/>.</summary>
internal sealed record TextEdit(int Start, int End, string Text)
{
    public static TextEdit Insert(int at, string text) => new(at, at, text);

    /// <param name="edits">In any order. They must not overlap.</param>
    public static string Apply(string source, IEnumerable<TextEdit> edits)
    {
        var result = new StringBuilder(source.Length);
        int copied = 0;
        foreach (TextEdit edit in edits.OrderBy(edit => edit.Start))
        {
            result.Append(source, copied, edit.Start - copied).Append(edit.Text);
            copied = edit.End;
        }

        return result.Append(source, copied, source.Length - copied).ToString();
    }
}

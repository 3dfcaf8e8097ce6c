using Lorax.Text;

namespace Lorax.Manifests;

/// <summary>
/// Turns the lines and columns that parsers give into indexes, and tells how a text lays its lines out.
/// </summary>
internal sealed class SourceLines
{
    private readonly List<int> _starts = [0];

    public SourceLines(string text)
    {
        for (int i = 0; i < text.Length; i++)
        {
            if (text[i] == '\n' || (text[i] == '\r' && text.At(i + 1) != '\n'))
            {
                _starts.Add(i + 1);
            }
        }
    }

    /// <summary>The text's first line end; a line feed when it has none.</summary>
    public static string LineEnd(string text)
    {
        int end = text.IndexOfAny(['\r', '\n']);
        if (end < 0 || text[end] == '\n')
        {
            return "\n";
        }

        return text.At(end + 1) == '\n' ? "\r\n" : "\r";
    }

    /// <summary>
    /// The line end and the indentation in front of an index. Null when other text comes first on its line.
    /// </summary>
    public static string? LineBreakBefore(string text, int index)
    {
        int start = index;
        while (text.At(start - 1) is ' ' or '\t')
        {
            start--;
        }

        return text.At(start - 1) is '\r' or '\n' ? LineEnd(text) + text.Substring(start, index - start) : null;
    }

    /// <summary>The index of a character whose line and column count from 1.</summary>
    public int IndexOf(int line, int column) => _starts[line - 1] + column - 1;
}

using Lorax.Text;

namespace Lorax.Arguments;

/// <summary>Says what a word that is not known may have been meant to be.</summary>
internal static class Suggestions
{
    private const int MostShown = 3;

    /// <summary>The names that start with the word, or else the one that is nearest to it in spelling.</summary>
    public static List<string> For(string word, IEnumerable<string> names)
    {
        string[] known = [.. names.Distinct()];
        List<string> longer = word.Length < 2
            ? []
            : [.. known.Where(name => name.StartsAtIgnoreCase(word)).Take(MostShown)];
        return longer.Count == 0 && Spelling.Nearest(word, known) is { } nearest ? [nearest] : longer;
    }

    /// <summary>A sentence to append to an error, with its leading space; empty when nothing is close.</summary>
    public static string Hint(string word, IEnumerable<string> names) => Ask(For(word, names));

    public static string Ask(List<string> meant) =>
        meant.Count == 0 ? "" : $" Did you mean {Either(meant.ConvertAll(name => $"'{name}'"))}?";

    /// <summary>The items as "a, b or c".</summary>
    public static string Either(List<string> items) =>
        items.Count == 1 ? items[0] : string.Join(", ", items.Take(items.Count - 1)) + " or " + items[items.Count - 1];
}

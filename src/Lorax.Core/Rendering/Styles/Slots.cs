using System.Text.RegularExpressions;

namespace Lorax.Rendering;

/// <summary>
/// Fills a style's pattern, such as <c>[{name}] - {date:yyyy-MM-dd}</c>, with one release's or one entry's values.
/// </summary>
internal static class Slots
{
    /// <summary>The words that tie a value to the rest of its line, as in "by {author} in {number}".</summary>
    public const string LinkingWords = "by|in|on|see|via|from|to|thanks|thx|contributed|released?|date|commit";

    private const string Lead = $@"(?:[\s,;:/|–—-]|\b(?:{LinkingWords})\b)*";

    /// <param name="valueOf">
    /// Takes a slot's name and its format. A slot with no value goes, with what ties it to the rest.
    /// </param>
    public static string Fill(string pattern, Func<string, string, string?> valueOf)
    {
        List<Slot> slots = Find(pattern);
        List<string?> values = slots.ConvertAll(slot => valueOf(slot.Name, slot.Format));
        int missing = values.IndexOf(null);
        if (missing >= 0)
        {
            return Fill(Without(pattern, pattern.Substring(slots[missing].Start, slots[missing].Length)), valueOf);
        }

        // From the end, so that the earlier slots keep their places, and no value is searched for slots.
        for (int i = slots.Count - 1; i >= 0; i--)
        {
            pattern = pattern.Remove(slots[i].Start, slots[i].Length).Insert(slots[i].Start, values[i]!);
        }

        return pattern;
    }

    /// <summary>The filled pattern; null if any of its slots has no value.</summary>
    public static string? FillAll(string pattern, Func<string, string, string?> valueOf) =>
        Find(pattern).TrueForAll(slot => valueOf(slot.Name, slot.Format) is not null) ? Fill(pattern, valueOf) : null;

    private static List<Slot> Find(string pattern)
    {
        List<Slot> slots = [];
        for (int start = pattern.IndexOf('{'); start >= 0; start = pattern.IndexOf('{', start + 1))
        {
            int end = pattern.IndexOfAny(['{', '}'], start + 1);
            if (end > start + 1 && pattern[end] == '}' && char.IsLower(pattern[start + 1]))
            {
                string[] parts = pattern.Substring(start + 1, end - start - 1).Split([':'], 2);
                slots.Add(new(start, end - start + 1, parts[0], parts.Length > 1 ? parts[1] : ""));
            }
        }

        return slots;
    }

    private static string Without(string pattern, string slot)
    {
        string name = Regex.Escape(slot);
        (string Pattern, string Replacement)[] places =
        [
            // In a link's address: the link's text stays.
            ($@"\[([^\[\]]*)\]\([^()\s]*{name}[^()\s]*\)", "$1"),
            // Alone in brackets: the brackets go too.
            ($@"{Lead}[*_]*[(\[]{Lead}{name}!?[)\]][*_]*", ""),
            // First in brackets, or first on the line.
            ($@"(?<=[(\[]|^){name}(?:[\s,;:/–—-]|\bin\b)*", ""),
            ($"{Lead}[*_]*{name}[*_!]*", ""),
        ];
        const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
        (string found, string replacement) = Array.Find(
            places, place => Regex.IsMatch(pattern, place.Pattern, Options));
        return Regex.Replace(pattern, found, replacement, Options);
    }

    private sealed record Slot(int Start, int Length, string Name, string Format);
}

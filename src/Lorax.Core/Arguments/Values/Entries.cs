using System.Collections;

namespace Lorax.Arguments;

internal static class Entries
{
    /// <summary>
    /// A dictionary's entries in its own order. A hashtable's order changes from run to run, so its keys are sorted.
    /// </summary>
    public static List<Entry> Of(IDictionary dictionary)
    {
        var entries = new List<Entry>(dictionary.Count);
        for (IDictionaryEnumerator entry = dictionary.GetEnumerator(); entry.MoveNext();)
        {
            entries.Add(new Entry(entry.Key as string ?? ValueText.Of(entry.Key), entry.Value));
        }

        if (dictionary is Hashtable && entries.Count > 1)
        {
            entries.Sort(Compare);
        }

        return entries;
    }

    /// <summary>The items of a list, or a lone value as a list of one.</summary>
    public static IEnumerable Items(object? value) => IsList(value) ? (IEnumerable)value! : new[] { value };

    public static bool IsList(object? value) => value is IEnumerable and not (string or IDictionary);

    private static int Compare(Entry a, Entry b)
    {
        int order = string.Compare(a.Key, b.Key, StringComparison.OrdinalIgnoreCase);
        return order != 0 ? order : string.CompareOrdinal(a.Key, b.Key);
    }

    internal sealed class Entry(string key, object? value)
    {
        public readonly string Key = key;
        public readonly object? Value = value;
    }
}

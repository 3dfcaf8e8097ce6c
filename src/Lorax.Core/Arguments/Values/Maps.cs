using System.Collections;

namespace Lorax.Arguments;

/// <summary>The values of an option whose type is a dictionary, given as <c>-D key=value</c>.</summary>
internal static class Maps
{
    public static bool IsMap(Type? type) => type is not null && typeof(IDictionary).IsAssignableFrom(type);

    /// <summary>
    /// A map of the one pair in the text, or of the members of a JSON object. A key is plain text: it keeps its dots
    /// and its case.
    /// </summary>
    /// <exception cref="FormatException">The text is neither, or a value is not of the map's type.</exception>
    public static IDictionary Read(string text, Type type, Func<object, Type, object?>? host)
    {
        List<Entries.Entry> entries = EntriesOf(text);
        if (type.GenericTypeArguments is [Type keyType, Type valueType])
        {
            var typed = (IDictionary)Activator.CreateInstance(type)!;
            foreach (Entries.Entry entry in entries)
            {
                typed[Conversions.To(entry.Key, keyType, host)!] = Conversions.To(entry.Value ?? "", valueType, host);
            }

            return typed;
        }

        return Create(type, [.. entries.Select(entry => new DictionaryEntry(entry.Key, entry.Value))]);
    }

    /// <summary>One map of all the entries. Of two values for a key, the later wins.</summary>
    public static IDictionary Merge(List<IDictionary> maps, Type type)
    {
        if (maps.Count == 1)
        {
            return maps[0];
        }

        List<DictionaryEntry> entries = [];
        foreach (IDictionary map in maps)
        {
            foreach (DictionaryEntry entry in map)
            {
                entries.Add(entry);
            }
        }

        return Create(type, entries);
    }

    private static List<Entries.Entry> EntriesOf(string text)
    {
        if (text.StartsWith("{", StringComparison.Ordinal) && JsonValues.Read(text) is IDictionary members)
        {
            return Entries.Of(members);
        }

        int equals = text.IndexOf('=');
        return equals > 0 ? [new(text.Substring(0, equals), text.Substring(equals + 1))] : throw new FormatException();
    }

    private static IDictionary Create(Type type, List<DictionaryEntry> entries)
    {
        IDictionary map = type.IsAssignableFrom(typeof(Hashtable))
            ? new Hashtable(ComparerFor(entries))
            : (IDictionary)Activator.CreateInstance(type)!;
        foreach (DictionaryEntry entry in entries)
        {
            map[entry.Key] = entry.Value;
        }

        return map;
    }

    // PowerShell's hashtables ignore case. So does this one, unless that would lose a key.
    private static StringComparer ComparerFor(List<DictionaryEntry> entries)
    {
        string[] keys = [.. entries.Select(entry => ValueText.Of(entry.Key)).Distinct()];
        bool differInCaseOnly = keys.Distinct(StringComparer.OrdinalIgnoreCase).Count() < keys.Length;
        return differInCaseOnly ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;
    }
}

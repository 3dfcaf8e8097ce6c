using System.Collections;

namespace Lorax.Arguments;

/// <summary>Writes a value as the JSON that <see cref="JsonValues"/> reads.</summary>
internal static class JsonWriter
{
    public static string Write(object? value) => Write(value, item => item);

    /// <param name="value">A dictionary, a list or a plain value.</param>
    /// <param name="unwrap">Gives the plain value behind one that a host has wrapped.</param>
    /// <param name="depth">How deep the value is nested.</param>
    public static string Write(object? value, Func<object?, object?> unwrap, int depth = 1)
    {
        object? plain = unwrap(value);
        return plain switch
        {
            null => "null",
            IEnumerable and not string when depth > Argv.MaxDepth => throw Refusals.TooDeep("A JSON value"),
            IDictionary members => "{" + string.Join(",", Entries.Of(members).Select(Member)) + "}",
            IEnumerable items and not string => "[" + string.Join(",", items.Cast<object?>().Select(Item)) + "]",
            bool or int or long or double or decimal => ValueText.Of(plain),
            _ => Quote(ValueText.Of(plain)),
        };

        string Item(object? item) => Write(item, unwrap, depth + 1);

        string Member(Entries.Entry member) => Quote(member.Key) + ":" + Item(member.Value);
    }

    private static string Quote(string text) => "\"" + string.Concat(text.Select(Escape)) + "\"";

    private static string Escape(char c) => c switch
    {
        '"' or '\\' => "\\" + c,
        < ' ' => $"\\u{(int)c:x4}",
        _ => c.ToString(),
    };
}

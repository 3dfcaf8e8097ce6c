namespace Lorax.Arguments;

/// <summary>
/// The text behind the values that a declared parser read as JSON. Written from its value, <c>{"a":1}</c> would
/// become a dotted name, <c>false</c> a negated flag, and <c>[]</c> or <c>null</c> nothing at all.
/// </summary>
internal sealed class TypedValues(CommandLine line)
{
    private readonly ILookup<string, object> _given = line.Tokens
        .Where(token => token is { Key: not null, Option: null or { Flag: false, Type: null, Choices: null } })
        .ToLookup(token => token.Option?.Name ?? token.Key!, token => token.Value);

    /// <summary>Whether some of a key's text was read as a list, a dictionary, a boolean or null.</summary>
    public bool WasJson(string key) =>
        _given[key].Any(given => given is string text && JsonValues.Read(text) is not (string or IFormattable));

    /// <summary>What was given for a key, or null if its value has been changed since.</summary>
    public IEnumerable<object>? IfUnchanged(string key, object? value, ArgvOption? option)
    {
        bool keepsLast = option is { Collects: false };
        object[] given = keepsLast ? [_given[key].Last()] : [.. _given[key]];
        var slot = new ValueTree.Slot(key);
        foreach (object? item in given.Select(item => item is string text ? JsonValues.Read(text) : item))
        {
            if (option is { Collects: true })
            {
                slot.Append(item);
            }
            else
            {
                slot.Add(item, RepeatRule.CollectValues);
            }
        }

        // Such a value may have been typed as deep as is allowed, so it is compared without a list around it.
        return AreSame(slot.ToValue(), value) ? given : null;
    }

    private static bool AreSame(object? typed, object? current) =>
        typed is object?[] items && current is object?[] others
            ? items.Select(JsonWriter.Write).SequenceEqual(others.Select(JsonWriter.Write))
            : JsonWriter.Write(typed) == JsonWriter.Write(current);
}

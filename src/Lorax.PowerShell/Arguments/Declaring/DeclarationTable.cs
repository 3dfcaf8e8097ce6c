using System.Collections;
using System.Management.Automation;
using Lorax.Arguments;
using Lorax.Commands.Recovery;
using Lorax.Text;

namespace Lorax.Commands.Arguments;

/// <summary>One hashtable of a declaration. Its keys are checked on the way in, and values on the way out.</summary>
internal sealed class DeclarationTable
{
    private readonly Dictionary<string, object?> _values = new(StringComparer.OrdinalIgnoreCase);
    private readonly string _subject;

    /// <param name="subject">What is declared, as the start of a sentence.</param>
    /// <param name="table">The author's hashtable; null stands for an empty one.</param>
    /// <param name="keys">The keys it may have.</param>
    public DeclarationTable(string subject, object? table, string[] keys)
    {
        _subject = subject;
        table = Values.Unwrap(PlainValues.ObjectAsTable(table)) ?? new Hashtable();
        if (table is not IDictionary entries)
        {
            throw Refuse($"must be a hashtable, such as @{{ {keys[0]} = ... }}.");
        }

        foreach (Entries.Entry entry in Entries.Of(entries))
        {
            _values[entry.Key] = Values.Unwrap(entry.Value);
            if (!Array.Exists(keys, key => key.Equals(entry.Key, StringComparison.OrdinalIgnoreCase)))
            {
                throw UnknownKey(entry.Key, keys);
            }
        }
    }

    public object? this[string key]
    {
        get => _values.TryGetValue(key, out object? value) ? value : null;
        set => _values[key] = value;
    }

    /// <summary>Whether the values must not be quoted in an error.</summary>
    public bool IsSecret { get; set; }

    /// <summary>Lets the author write another word for a key, such as PowerShell's Mandatory for Required.</summary>
    public void AcceptSynonym(string synonym, string key)
    {
        if (this[synonym] is { } value)
        {
            this[key] = this[key] is null ? value : throw Refuse($"has both {key} and {synonym}, which are one key.");
        }
    }

    public string? Text(string key) => this[key] switch
    {
        null => null,
        string text => text,
        _ => throw Mistyped(key, "a string"),
    };

    public bool Switch(string key) => this[key] switch
    {
        null => false,
        bool on => on,
        SwitchParameter flag => flag.IsPresent,
        _ => throw Mistyped(key, "$true or $false"),
    };

    public ScriptHook? Script(string key) => this[key] switch
    {
        null => null,
        ScriptBlock script => new ScriptHook(script),
        _ => throw Mistyped(key, "a script block"),
    };

    public IDictionary? Table(string key) => PlainValues.ObjectAsTable(this[key]) switch
    {
        null => null,
        IDictionary table => table,
        _ => throw Mistyped(key, "a hashtable"),
    };

    public List<string> Texts(string key) => List(key).ConvertAll(ValueText.Of);

    public List<object> List(string key)
    {
        List<object> items = [];
        foreach (object? item in Entries.Items(this[key]))
        {
            if (item is not null)
            {
                items.Add(Values.Unwrap(item)!);
            }
        }

        return items;
    }

    public LoraxException Mistyped(string key, string expected) =>
        Refuse($"needs {expected} for {key}{(IsSecret ? "" : ", not " + Describe(this[key]))}.");

    public LoraxException Refuse(string fault) => Refusals.Declaration($"{_subject} {fault}", _subject);

    private static string Describe(object? value) => value switch
    {
        IDictionary => "a hashtable",
        ScriptBlock => "a script block",
        IEnumerable items and not string =>
            "the list " + Names.Quote(string.Join(", ", items.Cast<object?>().Select(ValueText.Of))),
        _ => Names.Quote(ValueText.Of(value)),
    };

    private LoraxException UnknownKey(string key, string[] keys)
    {
        string hint = Spelling.Hint(key, keys);
        string wayOut = hint.Length > 0 ? hint : $" The keys are: {string.Join(", ", keys)}.";
        return Refuse($"has the unknown key {Names.Quote(key)}.{wayOut}");
    }
}

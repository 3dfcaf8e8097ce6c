using System.Collections;
using System.Security;

namespace Lorax.Arguments;

/// <summary>
/// The walk that all dialects share. It filters keys and flattens values, and leaves the spelling to the dialect.
/// </summary>
internal abstract class CliArgsWriter
{
    private PlacedWords? _placed;

    protected CliArgsWriter(IDictionary options, CliArgsSettings settings)
    {
        Options = options;
        Settings = settings;
        Result = options as ArgvResult;
        Known = Result?.Known;
        Scope = ScopeToWriteFor(Result?.Scope, settings.Parser);
        Filter = new KeyFilter(options, settings, Known, Declared);
    }

    protected IDictionary Options { get; }

    protected CliArgsSettings Settings { get; }

    /// <summary>The options, if they were read from a line.</summary>
    protected ArgvResult? Result { get; }

    protected KnownOptions? Known { get; }

    protected Scope? Scope { get; }

    protected KeyFilter Filter { get; }

    protected List<string> Written { get; } = [];

    protected List<string> Positionals { get; } = [];

    protected List<string> AfterDashes { get; } = [];

    public string[] Write()
    {
        Walk(Options, prefix: "", included: false, depth: 1);
        _placed?.Merge(Positionals, (key, word) => WriteOption(key, word, inList: false));

        // A wrapper's unparsed words are filtered as its positionals are.
        string[] unparsed = Result is { Unparsed.Length: > 0 } && Filter.Includes("_") && !Filter.Excludes("_")
            ? Result.Unparsed
            : [];
        return [.. Scope?.Path?.Split(' ') ?? [], .. Arrange(), .. unparsed];
    }

    /// <summary>Writes one value, which is neither null nor a collection.</summary>
    protected abstract void WriteOption(string key, object value, bool inList);

    /// <summary>Puts the options and the positionals in the dialect's order.</summary>
    protected abstract IEnumerable<string> Arrange();

    /// <summary>Lets a dialect write a key's whole value, or leave it out. False leaves it to the walk.</summary>
    protected abstract bool TryWriteWhole(string key, object? value, bool included);

    protected virtual bool Ignores(object value, bool inList) =>
        value is bool flag && (flag ? Settings.IgnoreTrue : Settings.IgnoreFalse);

    protected string? AliasOf(string key)
    {
        object? alias = Settings.Aliases?[key] ?? Settings.Aliases?[Names.Kebab(key)];
        return ValueText.Of(Plain(key, alias)) is { Length: > 0 } name ? name : null;
    }

    protected ArgvOption? Declared(string key) => Scope?.Find(key) ?? Scope?.Find(Names.Kebab(key));

    /// <summary>The words that follow the positionals: <c>--</c>, and what was given under that key.</summary>
    protected IEnumerable<string> DashesAndRest() => AfterDashes.Count > 0 ? AfterDashes.Prepend("--") : [];

    /// <summary>The value without a host's wrapper, or a refusal if it must not be written.</summary>
    protected object? Plain(string key, object? value) => Unwrapped(key, value) switch
    {
        SecureString => throw Refusals.Unwritable(
            key,
            "a SecureString",
            "Other users can see a command line, so pass the secret another way, or convert it yourself."),
        Delegate => throw Refusals.Unwritable(key, "a function", "Call it, and pass its result."),
        var plain => plain,
    };

    /// <summary>Refuses an object whose only text is the name of its type.</summary>
    protected static string TextOf(string key, object value)
    {
        if (value is not (string or IFormattable or FileSystemInfo) && value.ToString() == value.GetType().ToString())
        {
            throw Refusals.Unwritable(key, $"a {value.GetType().Name}", "Pass the text that the program expects.");
        }

        return ValueText.Of(value);
    }

    /// <summary>Writes one plain value as an option or as a positional.</summary>
    protected void Put(string key, object value, bool inList)
    {
        string text = TextOf(key, value);
        if (Declared(key) is { IsShownAsPositional: true } positional)
        {
            (_placed ??= new PlacedWords(Scope!)).Add(positional, text);
        }
        else if (key is "_" or "--")
        {
            (key == "_" ? Positionals : AfterDashes).Add(text);
        }
        else if (!Ignores(value, inList))
        {
            WriteOption(key, value, inList);
        }
    }

    // A result keeps the command that read it, unless it is written for another program.
    private static Scope? ScopeToWriteFor(Scope? readBy, ArgvParser? parser)
    {
        Scope? program = readBy;
        while (program?.Parent is not null)
        {
            program = program.Parent;
        }

        return parser is null || parser.Root == program ? readBy : parser.Root;
    }

    private object? Unwrapped(string key, object? value) => Settings.Unwrap is { } unwrap ? unwrap(key, value) : value;

    private void Walk(IDictionary options, string prefix, bool included, int depth)
    {
        foreach (Entries.Entry entry in Entries.Of(options))
        {
            string key = prefix + entry.Key;
            bool wanted = included || Filter.Includes(key);
            if (Filter.Excludes(key) || !(wanted || MayHoldKeys(key, entry.Value)))
            {
                continue;
            }

            object? value = Plain(key, entry.Value);
            if (!TryWriteWhole(key, value, wanted))
            {
                Visit(key, value, wanted, depth, inList: false);
            }
        }
    }

    // A key that is not included may hold a dotted one that is.
    // Its own value is not written, so it is not refused either.
    private bool MayHoldKeys(string key, object? value)
    {
        try
        {
            return Plain(key, value) is IDictionary;
        }
        catch (LoraxException)
        {
            return false;
        }
    }

    private void Visit(string key, object? value, bool included, int depth, bool inList)
    {
        if (value is IEnumerable and not string && depth > Argv.MaxDepth)
        {
            throw Refusals.TooDeep(key);
        }

        if (value is IDictionary nested && key is not ("_" or "--"))
        {
            Walk(nested, key + ".", included, Nesting.Deeper(depth, key));
        }
        else if (Entries.IsList(value))
        {
            foreach (object? item in (IEnumerable)value!)
            {
                // A key's own list is no level of nesting, but a list in a list is.
                Visit(key, Plain(key, item), included, inList ? depth + 1 : depth, inList: true);
            }
        }
        else if (value is Enum flags && Declared(key) is not { Collects: false })
        {
            foreach (string name in flags.ToString().Split(','))
            {
                Put(key, name.Trim(), inList);
            }
        }
        else if (value is not null && included)
        {
            Put(key, value, inList);
        }
    }
}

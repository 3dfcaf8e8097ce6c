using System.Collections;
using System.Security;

namespace Lorax.Arguments;

/// <summary>The walk that all dialects share: it filters keys, flattens values, and leaves the spelling to the dialect.</summary>
internal abstract class CliArgsWriter
{
    private readonly Dictionary<ArgvOption, List<string>> _placed = [];

    protected CliArgsWriter(IDictionary options, CliArgsSettings settings)
    {
        Options = options;
        Settings = settings;
        Known = (options as ArgvResult)?.Known;
        Scope? readBy = (options as ArgvResult)?.Scope, top = readBy;
        while (top?.Parent is not null)
        {
            top = top.Parent;
        }

        Scope = settings.Parser is null || settings.Parser.Root == top ? readBy : settings.Parser.Root;
    }

    protected IDictionary Options { get; }

    protected CliArgsSettings Settings { get; }

    protected KnownOptions? Known { get; }

    protected Scope? Scope { get; }

    protected List<string> Written { get; } = [];

    protected List<string> Positionals { get; } = [];

    protected List<string> AfterDashes { get; } = [];

    public string[] Write()
    {
        Walk(Options, "", Settings.Include is null, depth: 1);
        if (Scope is not null)
        {
            PlacePositionals(Scope);
        }

        return [.. Scope?.Path?.Split(' ') ?? [], .. Arrange()];
    }

    /// <summary>Writes one value, which is neither null nor a collection.</summary>
    protected abstract void WriteOption(string key, object value, bool inList);

    /// <summary>Puts the options and the positionals in the dialect's order.</summary>
    protected abstract IEnumerable<string> Arrange();

    protected virtual bool Skips(string key, object? value) => false;

    protected virtual bool Ignores(object value, bool inList) => value is bool flag && (flag ? Settings.IgnoreTrue : Settings.IgnoreFalse);

    protected string? AliasOf(string key) =>
        Settings.Aliases is { } aliases && (aliases[key] ?? aliases[Names.Kebab(key)]) is { } alias && ValueText.Of(Plain(key, alias)) is { Length: > 0 } name ? name : null;

    protected ArgvOption? Declared(string key) => Scope?.Find(key) ?? Scope?.Find(Names.Kebab(key));

    protected object? Plain(string key, object? value) => (Settings.Unwrap is { } unwrap ? unwrap(key, value) : value) switch
    {
        SecureString => throw Refusals.Unwritable(key, "a SecureString", "Other users can see a command line, so pass the secret another way, or convert it yourself."),
        Delegate => throw Refusals.Unwritable(key, "a function", "Call it, and pass its result."),
        var plain => plain,
    };

    private void Walk(IDictionary options, string prefix, bool included, int depth)
    {
        foreach (Entries.Entry entry in Entries.Of(options))
        {
            string key = prefix + entry.Key;
            bool wanted = included || Matches(Settings.Include, key);
            if (!Matches(Settings.Exclude, key) && !IsMirror(key) && (wanted || MayHoldKeys(key, entry.Value)))
            {
                object? value = Plain(key, entry.Value);
                if (!Skips(key, value))
                {
                    Visit(key, value, wanted, depth, inList: false);
                }
            }
        }
    }

    // A key that is not included may hold a dotted one that is. Its own value is not written, so it is not refused either.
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
        ArgvOption? option = Declared(key);
        if (Settings.Dialect == CliArgsDialect.Default && value is IEnumerable and not string
            && option is { Flag: false, Type: null } && (inList || !option.List || value is IDictionary))
        {
            // A declared option takes one value, which it reads as JSON.
            value = included ? JsonWriter.Write(value, item => Plain(key, item)) : null;
        }

        if (value is IEnumerable and not string && depth > Argv.MaxDepth)
        {
            throw Refusals.TooDeep(key);
        }

        if (value is IDictionary nested && key is not ("_" or "--"))
        {
            Walk(nested, key + ".", included, depth < Argv.MaxDepth ? depth + 1 : throw Refusals.TooDeep(key));
        }
        else if (Entries.IsList(value))
        {
            foreach (object? item in (IEnumerable)value!)
            {
                // A key's own list is no level of nesting, but a list in a list is.
                Visit(key, Plain(key, item), included, inList ? depth + 1 : depth, inList: true);
            }
        }
        else if (value is Enum flags && option is not { List: false })
        {
            foreach (string name in flags.ToString().Split(','))
            {
                Put(key, name.Trim(), option, inList);
            }
        }
        else if (value is not null && included)
        {
            Put(key, value, option, inList);
        }
    }

    private void Put(string key, object value, ArgvOption? option, bool inList)
    {
        if (value is not (string or IFormattable or FileSystemInfo) && value.ToString() == value.GetType().ToString())
        {
            throw Refusals.Unwritable(key, $"a {value.GetType().Name}", "Pass the text that the program expects.");
        }

        List<string>? list = key == "_" ? Positionals : key == "--" ? AfterDashes : null;
        if (option?.Position is not null && !_placed.TryGetValue(option, out list))
        {
            _placed[option] = list = [];
        }

        if (list is not null)
        {
            list.Add(ValueText.Of(value));
        }
        else if (!Ignores(value, inList))
        {
            WriteOption(key, value, inList);
        }
    }

    private void PlacePositionals(Scope scope)
    {
        foreach (ArgvOption option in scope.Positionals.Where(_placed.ContainsKey).OrderBy(option => option.Position))
        {
            if (option.Position <= Positionals.Count)
            {
                Positionals.InsertRange(option.Position!.Value, _placed[option]);
            }
            else
            {
                // An earlier positional is missing, so this one would be read in its place; its name says where it belongs.
                _placed[option].ForEach(value => WriteOption(option.Name, value, inList: false));
            }
        }
    }

    private bool Matches(Func<string, bool>? filter, string key) =>
        filter is not null && (filter(key) || (Known?.NamesOf(key)?.Any(filter) ?? false)
            || (Settings.Dialect == CliArgsDialect.Default && filter(Declared(key)?.Full ?? Names.Kebab(key))));

    // A result holds an option under each of its aliases. The longest is written, being the one most likely to be understood.
    private bool IsMirror(string key) =>
        Known?.NamesOf(key) is { } names && names.Where(name => name == key || Holds(name)).OrderByDescending(name => name.Length).First() != key;

    private bool Holds(string name) =>
        Options.Contains(name) || name.Split('.').Aggregate<string, object?>(Options, (holder, part) => (holder as IDictionary)?[part]) is not null;
}

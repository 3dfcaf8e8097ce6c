using System.Collections;

namespace Lorax.Arguments;

/// <summary>
/// The names in <see cref="ArgvSettings"/>. Aliases share one <see cref="Group"/>, so what is said of one holds
/// for all.
/// </summary>
internal sealed class KnownOptions : IOptionKinds
{
    public readonly bool AllBoolean;
    private readonly Dictionary<string, Group> _groups = [];
    private readonly bool _lossless;
    private Spellings? _spellings;

    // From a key of the result to the way it was typed, where the two differ.
    private Dictionary<string, string>? _typed;

    public KnownOptions(ArgvSettings settings)
    {
        AllBoolean = settings.AllBoolean;
        _lossless = settings.Dialect == ArgvDialect.Default;
        if (settings.Aliases is { } aliases)
        {
            foreach (Entries.Entry entry in Entries.Of(aliases))
            {
                Join(entry.Key, entry.Value);
            }
        }

        Declare(settings.Arrays, OptionKind.Untyped);
        Declare(settings.Numbers, OptionKind.Number);
        Declare(settings.Strings, OptionKind.String);
        Declare(settings.Booleans, OptionKind.Boolean);
        LearnKeys(settings.Defaults);
        LearnKeys(settings.Previous);

        // An amended result still holds the earlier aliases, and must not write them twice.
        Earlier = (settings.Previous as ArgvResult)?.Known;
    }

    private KnownOptions? Earlier { get; }

    public Group? Find(string name) => _groups.TryGetValue(KeyOf(name), out Group? group) ? group : null;

    public OptionKind KindOf(string name) => Find(name)?.Kind ?? OptionKind.Unknown;

    public bool IsLongName(string name) => _spellings is not null && _spellings.Contains(name);

    /// <summary>The result's key for a name: <c>DryRun</c> for <c>dry-run</c>, if it was declared so.</summary>
    public string KeyOf(string name) => _spellings is null || _groups.ContainsKey(name) ? name : _spellings.Of(name);

    /// <summary>The same, for a name on the line, which is remembered for <see cref="AsTyped"/>.</summary>
    public string KeyOfTyped(string name)
    {
        string key = KeyOf(name);
        if (key != name)
        {
            (_typed ??= [])[key] = name;
        }

        return key;
    }

    public string AsTyped(string key)
    {
        for (KnownOptions? known = this; known is not null; known = known.Earlier)
        {
            if (known._typed is { } typed && typed.TryGetValue(key, out string? name))
            {
                return name;
            }
        }

        return key;
    }

    /// <summary>A name in the settings, without the dashes that its author may have given it.</summary>
    public string Bare(string name) => _lossless && name.TrimStart('-') is { Length: > 0 } bare ? bare : name;

    /// <summary>All the names of an option that has aliases; otherwise null.</summary>
    public List<string>? NamesOf(string name)
    {
        for (KnownOptions? known = this; known is not null; known = known.Earlier)
        {
            if (known.Find(name) is { Names.Count: > 1 } group)
            {
                return group.Names;
            }
        }

        return null;
    }

    // Makes one group of a name and its aliases. The first alias is the canonical name, as in rminimist.
    private void Join(string name, object? aliases)
    {
        Group group = Ensure(Bare(name));
        string? canonical = null;
        foreach (object? item in Entries.Items(aliases))
        {
            if (item is null)
            {
                continue;
            }

            string alias = Bare(ValueText.Of(item));
            canonical ??= alias;
            Group other = Ensure(alias);
            if (other != group)
            {
                foreach (string member in other.Names)
                {
                    group.Names.Add(member);
                    _groups[member] = group;
                }
            }
        }

        group.Canonical = canonical ?? group.Canonical;
    }

    private void Declare(IReadOnlyList<string>? names, OptionKind kind)
    {
        for (int i = 0; i < names?.Count; i++)
        {
            Group group = GroupToType(Bare(names[i]));
            group.Kind = kind;

            // Only the arrays are declared without a type.
            group.IsArray |= kind == OptionKind.Untyped;
        }
    }

    // Verbose gives its type to the alias verbose, but two spellings that each have a type are two options.
    private Group GroupToType(string name)
    {
        string first = Learn(name);
        bool isNewSpelling = first != name && !_groups.ContainsKey(name);
        return isNewSpelling && Find(first) is { Kind: OptionKind.Untyped } untyped ? untyped : Ensure(name);
    }

    // The keys of defaults and of an earlier result say how names are spelt, but declare no option.
    private void LearnKeys(IDictionary? values)
    {
        if (!_lossless || values is null)
        {
            return;
        }

        foreach (DictionaryEntry entry in values)
        {
            string name = Bare(ValueText.Of(entry.Key));
            string first = Learn(name);
            if (first != name && values.Keys.Cast<object>().Contains(first))
            {
                // The dictionary holds both spellings, so neither may stand for the other.
                Ensure(name);
            }

            if (entry.Value is IDictionary)
            {
                (_spellings ??= new()).AddMembers(KeyOf(name), entry.Value);
            }
        }
    }

    // Returns the name, or the earlier name that it is a spelling of.
    private string Learn(string name) => _lossless && name.Length > 1 ? (_spellings ??= new()).Add(name) : name;

    private Group Ensure(string name)
    {
        if (!_groups.TryGetValue(name, out Group? group))
        {
            _groups[name] = group = new Group(name);
            Learn(name);
        }

        return group;
    }

    /// <summary>One option, with all its names.</summary>
    internal sealed class Group(string name)
    {
        public readonly List<string> Names = [name];
        public string Canonical = name;
        public OptionKind Kind = OptionKind.Untyped;
        public bool IsArray;
    }
}

namespace Lorax.Arguments;

/// <summary>Turns tokens into values: types, aliases, repeats and defaults.</summary>
internal sealed class ArgvReader
{
    private readonly IReadOnlyList<object> _arguments;
    private readonly ArgvSettings _settings;
    private readonly Dialect _dialect;
    private readonly KnownOptions _known;
    private readonly ValueTree _tree = new();
    private readonly List<object?> _positionals = [];
    private List<object?>? _afterDashes;

    public ArgvReader(IReadOnlyList<object> arguments, ArgvSettings settings)
    {
        _arguments = arguments;
        _settings = settings;
        _dialect = Dialect.Of(settings.Dialect);
        _known = new KnownOptions(settings);
    }

    public ArgvResult Read()
    {
        _tree.Locate("_", dotted: false).Set(null, _positionals);
        if (_settings.Previous is { } previous)
        {
            _tree.Load(previous, _known);
        }

        // The order of these steps is the order of the keys in each package's result.
        if (_dialect.OnlyWhatWasGiven)
        {
            ApplyDefaults();
            ReadTokens();
        }
        else
        {
            PresetBooleans();
            ReadTokens();
            ApplyDefaults();
        }

        if (_settings.DoubleDash && (_afterDashes is not null || !_dialect.OnlyWhatWasGiven))
        {
            ValueTree.Slot slot = _tree.Locate("--", dotted: false);
            slot.AsList().AddRange(_afterDashes ?? []);
        }

        ArgvResult result = _tree.ToResult();
        result.Known = _known;
        return result;
    }

    private void ReadTokens()
    {
        var tokens = new Tokenizer(_arguments, _dialect, _known, _known.AllBoolean);
        bool stopEarly = _settings.StopEarly;
        while (tokens.MoveNext() && !tokens.AfterDashes)
        {
            if (tokens.Key is null)
            {
                ReadPositional(tokens.Item);
                if (stopEarly)
                {
                    KeepRest(tokens.Next);
                    return;
                }
            }
            else if (stopEarly && _dialect.OnlyWhatWasGiven && tokens.Kind is OptionKind.Unknown or OptionKind.Untyped)
            {
                _positionals.Add(tokens.Item);
                KeepRest(tokens.Next - tokens.IndexOffset);
                return;
            }
            else if (_settings.Unknown is null || IsDeclared(tokens) || _settings.Unknown(tokens.Item))
            {
                object value = Convert(tokens.Key, tokens.Value, tokens.Kind, guessNumber: true);
                Store(_known.KeyOfTyped(tokens.Key), value, isDefault: false);
            }
        }

        if (tokens.AfterDashes)
        {
            KeepRest(_settings.DoubleDash ? tokens.DashesIndex : tokens.DashesIndex + 1);
        }
    }

    private void ReadPositional(object item)
    {
        if (_settings.Unknown is null || _settings.Unknown(item))
        {
            _positionals.Add(Convert("_", item, _known.KindOf("_"), guessNumber: _dialect.NumericPositionals));
        }
    }

    // AllBoolean declares every long option that has no equals sign.
    private bool IsDeclared(Tokenizer option) =>
        option.Kind != OptionKind.Unknown
        || (_known.AllBoolean && !option.IsShort && !((string)option.Item).Contains("="));

    // Leaves the arguments from here on as they are. With DoubleDash, the first -- among them still splits them.
    private void KeepRest(int start)
    {
        for (int i = start; i < _arguments.Count; i++)
        {
            if (_afterDashes is null && _settings.DoubleDash && _arguments[i] is "--")
            {
                _afterDashes = [];
            }
            else
            {
                (_afterDashes ?? _positionals).Add(_arguments[i]);
            }
        }
    }

    private object Convert(string name, object value, OptionKind kind, bool guessNumber)
    {
        if (!kind.WantsValue())
        {
            return guessNumber && value is string guess ? Numbers.Read(guess, _dialect.Numbers) : value;
        }

        // The tokenizer gives true for an option without a value, and false for a negated one.
        if (value is true && (kind == OptionKind.Number || _dialect.DeclaredTakesNext))
        {
            throw Refusals.MissingValue(name);
        }

        string text = value is bool ? "" : ValueText.Of(value);
        if (kind == OptionKind.String)
        {
            return text;
        }

        return value is false ? 0 : Numbers.Force(text, _dialect.Lossless) ?? throw Refusals.NotANumber(name, text);
    }

    private void PresetBooleans()
    {
        IReadOnlyList<string>? names = _settings.Booleans;
        for (int i = 0; i < names?.Count; i++)
        {
            string name = _known.KeyOf(_known.Bare(names[i]));
            if (!_known.Find(name)!.IsArray)
            {
                Store(name, Booleans.Absent, isDefault: true);
            }
        }
    }

    private void ApplyDefaults()
    {
        if (_settings.Defaults is { } defaults)
        {
            foreach (Entries.Entry entry in Entries.Of(defaults))
            {
                Store(_known.KeyOf(_known.Bare(entry.Key)), entry.Value, isDefault: true);
            }
        }
    }

    private void Store(string name, object? value, bool isDefault)
    {
        KnownOptions.Group? group = _known.Find(name);
        if (_dialect.OnlyWhatWasGiven)
        {
            Put(group?.Canonical ?? name, value, group, isDefault);
            return;
        }

        // The name that was used comes first, and then its aliases.
        Put(name, value, group, isDefault);
        for (int i = 0; i < group?.Names.Count; i++)
        {
            if (group.Names[i] != name)
            {
                Put(group.Names[i], value, group, isDefault);
            }
        }
    }

    private void Put(string name, object? value, KnownOptions.Group? group, bool isDefault)
    {
        // _ is always the list of positionals, whatever an option of that name says.
        bool isList = group is { IsArray: true } || name == "_";
        bool moveToEnd = _dialect.OnlyWhatWasGiven && !isList && !isDefault;
        ValueTree.Slot slot = _tree.Locate(name, _dialect.DottedNames, moveToEnd);
        if (isDefault)
        {
            PutDefault(slot, value);
        }
        else if (isList)
        {
            slot.Append(value);
        }
        else
        {
            slot.Add(value, group?.Kind == OptionKind.Boolean ? RepeatRule.LastWins : _dialect.Repeats);
        }
    }

    private void PutDefault(ValueTree.Slot slot, object? value)
    {
        if (slot.IsEmpty || slot.Value == Booleans.Absent)
        {
            slot.SetDefault(value);
        }
        else if (_dialect.Lossless)
        {
            slot.FillIn(value);
        }
    }
}

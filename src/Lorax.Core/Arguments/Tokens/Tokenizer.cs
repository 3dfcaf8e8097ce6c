namespace Lorax.Arguments;

/// <summary>
/// The one reader of option syntax. It is a cursor: after <see cref="MoveNext"/>, its fields describe a token, as the
/// properties of <see cref="ArgvToken"/> do.
/// </summary>
internal sealed class Tokenizer(
    IReadOnlyList<object> arguments, Dialect dialect, IOptionKinds kinds, bool allBoolean = false)
{
    private const string Negation = "no-";

    /// <summary>A declared parser changes this on meeting a command.</summary>
    public IOptionKinds Kinds = kinds;

    public object Item = "";
    public object Value = "";
    public string? Key;
    public OptionKind Kind;
    public int Index;
    public int IndexOffset;
    public int CompoundIndex;
    public bool IsShort;
    public bool IsStrict;

    /// <summary>Whether <c>--</c> has been passed. It is then at <see cref="DashesIndex"/>.</summary>
    public bool AfterDashes;
    public int DashesIndex;

    /// <summary>The index of the first argument that no token has used.</summary>
    public int Next;

    // Where the next letter of a cluster starts, or 0 outside a cluster.
    private int _nextLetter;
    private int _lettersRead;

    public bool MoveNext()
    {
        IndexOffset = 0;
        IsStrict = false;
        if (_nextLetter > 0)
        {
            ReadLetter((string)Item);
            return true;
        }

        while (Next < arguments.Count)
        {
            StartArgument();
            if (AfterDashes || Item is not string word || word.Length == 0 || word[0] != '-')
            {
                return true;
            }

            if (word == "--")
            {
                AfterDashes = true;
                DashesIndex = Index;
            }
            else if (!IsDropped(word))
            {
                ReadDashed(word);
                return true;
            }
        }

        return false;
    }

    /// <summary>Goes on from the next argument, without the current one's other letters or its value.</summary>
    public void LeaveArgument()
    {
        _nextLetter = 0;
        Next = Index + 1;
    }

    // An argument is a positional until it is found to be an option.
    private void StartArgument()
    {
        Index = Next++;
        Value = Item = arguments[Index];
        Key = null;
        Kind = OptionKind.Unknown;
        CompoundIndex = -1;
        IsShort = false;
    }

    private bool IsDropped(string word) => dialect.EmptyNames && (word.Length == 1 || word[1] == '=');

    private void ReadDashed(string word)
    {
        if (word.Length > 1 && word[1] == '-')
        {
            ReadLong(word);
        }
        else if (dialect.Lossless && word.Length > 2 && WordShapes.LongNameAfterOneDash(word, Kinds) is { } name)
        {
            ReadNamed(word, name);
        }
        else if (word.Length > 1 && !WordShapes.IsNegativeNumber(word, dialect, Kinds))
        {
            IsShort = true;
            _nextLetter = 1;
            _lettersRead = 0;
            ReadLetter(word);
        }
    }

    private void ReadLong(string word)
    {
        int shortestName = dialect.EmptyNames ? 0 : 1;
        int equals = word.IndexOf('=', 2 + shortestName);
        string name = equals < 0 ? word.Substring(2) : word.Substring(2, equals - 2);
        SetKey(name);

        bool isDeclared = Kind != OptionKind.Unknown;
        bool looksNegated = name.Length >= Negation.Length + shortestName
            && name.StartsWith(Negation, StringComparison.Ordinal);
        if (equals >= 0)
        {
            Assign(word.Substring(equals + 1));
        }
        else if (!isDeclared && WordShapes.SwitchColon(word, dialect, Kinds) is > 0 and var colon)
        {
            SetKey(word.Substring(2, colon - 2));
            Assign(word.Substring(colon + 1));
        }
        else if (looksNegated && !(dialect.Lossless && isDeclared))
        {
            SetKey(name.Substring(Negation.Length));
            Value = false;
        }
        else
        {
            TakeNext(isBoolean: Kind == OptionKind.Boolean || (allBoolean && !Kind.WantsValue()));
        }
    }

    // Reads -Name, which may be followed by a sign and a value.
    private void ReadNamed(string word, string name)
    {
        SetKey(name);
        int sign = 1 + name.Length;
        if (sign < word.Length)
        {
            Assign(word.Substring(sign + 1));
        }
        else
        {
            TakeNext(isBoolean: Kind == OptionKind.Boolean || (allBoolean && !Kind.WantsValue()));
        }
    }

    private void ReadLetter(string word)
    {
        int letter = _nextLetter;
        int rest = letter + (char.IsSurrogatePair(word, letter) ? 2 : 1);
        SetKey(word.Substring(letter, rest - letter));
        CompoundIndex = _lettersRead > 0 ? _lettersRead : -1;
        _nextLetter = 0;
        if (rest == word.Length)
        {
            TakeNext(isBoolean: Kind == OptionKind.Boolean);
        }
        else if (WordShapes.AssignsToLetter(word, letter, rest, Kind, dialect))
        {
            Assign(word.Substring(rest + 1));
        }
        else if (WordShapes.HoldsValue(word, letter, rest, Kind, dialect, Kinds))
        {
            Value = word.Substring(rest);
        }
        else
        {
            CompoundIndex = _lettersRead++;
            _nextLetter = rest;
            Value = true;
            if (dialect.DeclaredTakesNext && Kind.WantsValue())
            {
                TakeNext(isBoolean: false);
            }
        }
    }

    private void SetKey(string name)
    {
        Key = name;
        Kind = Kinds.KindOf(name);
    }

    private void Assign(string text)
    {
        IsStrict = true;
        if (Kind != OptionKind.Boolean)
        {
            Value = text;
        }
        else if (dialect.Lossless)
        {
            object word = Booleans.Read(text);
            Value = word is bool || dialect.ChecksBooleans ? word : true;
        }
        else
        {
            Value = text != "false";
        }
    }

    // The option is true, unless the next argument is its value.
    private void TakeNext(bool isBoolean)
    {
        Value = true;
        if (Next == arguments.Count || Kind is OptionKind.Count or OptionKind.Attached)
        {
            return;
        }

        object next = arguments[Next];
        if (isBoolean ? IsBooleanValue(next) : IsValue(next))
        {
            Value = isBoolean ? Booleans.Read((string)next) : next;
            IndexOffset = 1;
            Next++;
        }
    }

    private bool IsBooleanValue(object argument) =>
        dialect.BooleanTakesWord && argument is string word && Booleans.IsLiteral(word, anyCase: dialect.Lossless);

    private bool IsValue(object argument) =>
        argument is not string word
        || (dialect.DeclaredTakesNext && Kind.WantsValue())
        || WordShapes.CanBeValue(word, IsShort, dialect, Kinds);
}

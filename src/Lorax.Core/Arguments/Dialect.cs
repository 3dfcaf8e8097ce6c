namespace Lorax.Arguments;

/// <summary>Which text becomes a number, when its option has no declared type.</summary>
internal enum NumberRule
{
    Never,

    /// <summary>Only text that the number prints back as.</summary>
    Exact,

    /// <summary>Decimal and hexadecimal literals.</summary>
    Literal,

    /// <summary>Whatever JavaScript's <c>Number()</c> makes finite.</summary>
    JavaScript,
}

/// <summary>What happens when an option is given again.</summary>
internal enum RepeatRule
{
    LastWins,

    /// <summary>Values collect in an array, but any value replaces a lone boolean.</summary>
    CollectValues,

    /// <summary>Values collect in an array, and only a boolean replaces a lone boolean.</summary>
    CollectAll,
}

/// <summary>
/// The points on which the dialects disagree. These are fields, here and in the tokenizer, because every property
/// would be one more method to compile when a script starts.
/// </summary>
internal sealed class Dialect
{
    /// <summary>
    /// Nothing typed is misread: <c>-5</c> is a number, <c>-ofile</c> respects a declaration, a declared <c>no-x</c> is
    /// a name, and booleans read <c>yes</c> and <c>no</c>.
    /// </summary>
    public bool Lossless;

    /// <summary><c>-</c> and <c>---x</c> can be the value of the long option before them.</summary>
    public bool DashAfterLong;

    /// <summary><c>-</c> and <c>---x</c> can be the value of the short option before them.</summary>
    public bool DashAfterShort;

    /// <summary><c>-x ''</c> is an empty value.</summary>
    public bool EmptyAfterShort;

    /// <summary>A boolean takes a <c>true</c> or <c>false</c> that follows it.</summary>
    public bool BooleanTakesWord;

    /// <summary>A declared string or number needs the next item, and takes it whatever it looks like.</summary>
    public bool DeclaredTakesNext;

    /// <summary><c>-n5</c> holds a value.</summary>
    public bool AttachedNumbers;

    /// <summary><c>-o.txt</c> holds a value.</summary>
    public bool AttachedPunctuation;

    /// <summary>In <c>-1=x</c>, the sign assigns although it follows no ASCII letter.</summary>
    public bool EqualsAfterAnything;

    /// <summary><c>--=x</c> and <c>--no-</c> set the empty name; <c>-</c> and <c>-=x</c> are dropped.</summary>
    public bool EmptyNames;

    /// <summary>A boolean's value that is no boolean word stays text, for a declared parser to refuse.</summary>
    public bool ChecksBooleans;

    /// <summary><c>--db.port</c> makes a nested dictionary.</summary>
    public bool DottedNames;

    /// <summary>A positional can become a number, as an option's value can.</summary>
    public bool NumericPositionals;

    /// <summary>
    /// The result has only what was given or has a default, in the order given and under its canonical name.
    /// Stopping early also stops at an undeclared option.
    /// </summary>
    public bool OnlyWhatWasGiven;

    public NumberRule Numbers;
    public RepeatRule Repeats;

    public static Dialect Of(ArgvDialect dialect) => dialect switch
    {
        ArgvDialect.Default => new()
        {
            Lossless = true,
            DashAfterLong = true,
            DashAfterShort = true,
            EmptyAfterShort = true,
            BooleanTakesWord = true,
            AttachedNumbers = true,
            AttachedPunctuation = true,
            EqualsAfterAnything = true,
            DottedNames = true,
            NumericPositionals = true,
            Numbers = NumberRule.Exact,
            Repeats = RepeatRule.CollectValues,
        },
        ArgvDialect.Minimist => new()
        {
            DashAfterLong = true,
            DashAfterShort = true,
            BooleanTakesWord = true,
            AttachedNumbers = true,
            AttachedPunctuation = true,
            DottedNames = true,
            NumericPositionals = true,
            Numbers = NumberRule.Literal,
            Repeats = RepeatRule.CollectValues,
        },
        ArgvDialect.RMinimist => new()
        {
            EmptyAfterShort = true,
            DeclaredTakesNext = true,
            AttachedPunctuation = true,
            EqualsAfterAnything = true,
            DottedNames = true,
            OnlyWhatWasGiven = true,
        },
        ArgvDialect.Fuz => new()
        {
            EmptyAfterShort = true,
            EqualsAfterAnything = true,
            EmptyNames = true,
            Numbers = NumberRule.JavaScript,
            Repeats = RepeatRule.CollectAll,
        },
        _ => new()
        {
            DashAfterShort = true,
            BooleanTakesWord = true,
            AttachedNumbers = true,
            AttachedPunctuation = true,
        },
    };

    /// <summary>The rules of a declared parser.</summary>
    public static Dialect OfParser()
    {
        Dialect dialect = Of(ArgvDialect.Default);
        dialect.ChecksBooleans = true;
        return dialect;
    }
}

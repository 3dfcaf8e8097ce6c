using System.Globalization;

namespace Lorax.Arguments;

/// <summary>Takes one given value through its option's choices, type, callback and transform, in that order.</summary>
internal sealed class OptionValue(ArgvParser parser, OptionValues values, ArgvOption option)
{
    public object? Value;

    /// <summary>What a flag's callback wants printed before the program ends well.</summary>
    public string? Message;

    /// <summary>For a count, its value so far.</summary>
    public int Count;

    /// <summary>The dashed word that stood where the value should.</summary>
    public string? Follower;

    private string Subject => values.LabelOf(option);

    /// <summary>Whether the author's code threw to refuse its input, as opposed to failing.</summary>
    public static bool IsRefusal(Exception exception) =>
        exception is ArgumentException or FormatException or LoraxException;

    /// <param name="given">Text or a live object; true for an option alone, and false for a negated one.</param>
    public ArgvProblem? Read(object given)
    {
        try
        {
            return Interpret(given) ?? RunHooks(given);
        }
        catch (Exception refusal) when (IsRefusal(refusal))
        {
            return Problem(ArgvProblemKind.InvalidValue, $"{Subject}: {values.HideSecrets(refusal.Message)}", given);
        }
    }

    private ArgvProblem? Interpret(object given)
    {
        Value = given;
        if (option.Count)
        {
            return CountOn(given);
        }

        if (option.Flag)
        {
            return given is bool ? null : Invalid(given, "true or false");
        }

        if (given is bool isOn)
        {
            return ReadAlone(isOn);
        }

        if (ChoiceReader.HasChoices(option))
        {
            return Choose(given);
        }

        if (option.Type is not null)
        {
            return Convert(given, option.Type);
        }

        // A required option must have a value, so there null is a word.
        Value = given is string text && !(option.Required && text == "null") ? JsonValues.Read(text) : given;
        return null;
    }

    // A number sets the count, true adds one, and false starts again.
    private ArgvProblem? CountOn(object given)
    {
        string text = ValueText.Of(given);
        if (!int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int count))
        {
            if (Booleans.Read(text) is not bool isOn)
            {
                return Invalid(given, "a whole number from 0 up");
            }

            count = isOn ? Math.Max(Count, unchecked(Count + 1)) : 0;
        }

        Value = Count = count;
        return null;
    }

    private ArgvProblem? ReadAlone(bool isOn)
    {
        Value = isOn ? option.ValueAlone : false;
        bool canBeFalse = option.IsNegatable
            || option is { Type: null, Choices: null, Required: false, Collects: false };
        if (isOn ? Value is not null : canBeFalse)
        {
            return null;
        }

        return Problem(ArgvProblemKind.MissingValue, $"{Subject} needs a value.{HowToGiveValue()}", null);
    }

    private string HowToGiveValue()
    {
        string name = Names.Dashed(option.Full);
        if (option.RequireEquals)
        {
            return $" Write it as {name}={OptionText.Placeholder(option)}.";
        }

        if (Follower is null || !CouldBeValue(Follower))
        {
            return "";
        }

        return option.Secret
            ? $" If the value starts with a dash, write it as {name}={OptionText.Placeholder(option)}."
            : $" To give it {Names.Quote(Follower)}, write {Names.Quote(name + "=" + Follower)}.";
    }

    private bool CouldBeValue(string word) => ChoiceReader.HasChoices(option)
        ? ChoiceReader.Read(option, word) is not null
        : option.Type is not { IsValueType: true };

    private ArgvProblem? Choose(object given)
    {
        string text = ValueText.Of(given);
        Value = ChoiceReader.Read(option, text);
        if (Value is not null)
        {
            return option.Type is null or { IsEnum: true } ? null : Convert(ValueText.Of(Value), option.Type);
        }

        string[] choices = option.ChoiceNames();
        string fault = option.Secret
            ? "is not one of its choices."
            : $"must be one of {string.Join(", ", choices)}, not {Names.Quote(text)}.{Suggestions.Hint(text, choices)}";
        return Problem(ArgvProblemKind.InvalidChoice, $"{Subject} {fault}", given);
    }

    private ArgvProblem? Convert(object given, Type type)
    {
        try
        {
            Value = option.IsMap && given is string pair
                ? Maps.Read(pair, type, parser.Converter)
                : Conversions.To(given, type, parser.Converter);
            return null;
        }
        catch (Exception failure) when (IsRefusal(failure))
        {
            return Invalid(given, option.IsMap ? DescribePair(type) : Conversions.Describe(type));
        }
    }

    private static string DescribePair(Type map) =>
        map.GenericTypeArguments is [_, Type value] && value != typeof(string)
            ? $"KEY=VALUE, with {Conversions.Describe(value)} as the value"
            : "KEY=VALUE";

    private ArgvProblem? RunHooks(object given)
    {
        values.NoteSecret(option, Value);

        // --no-version, or a variable left in the environment, is no request to print the version.
        bool isQuiet = option.Flag && (given is false || values.SourceOf(option) == ArgvSource.Environment);
        if (!isQuiet && option.Callback?.Invoke(Value) is { } message)
        {
            if (!option.Flag)
            {
                return Problem(ArgvProblemKind.CheckFailed, values.HideSecrets(message), given);
            }

            Message = message;
        }
        else if (option.Transform is not null)
        {
            Value = option.Transform(Value);
            values.NoteSecret(option, Value);
        }

        return null;
    }

    private ArgvProblem Invalid(object given, string expected)
    {
        string actual = option.Secret ? "" : $", not {Names.Quote(ValueText.Of(given))}";
        return Problem(ArgvProblemKind.InvalidValue, $"{Subject} must be {expected}{actual}.", given);
    }

    private ArgvProblem Problem(ArgvProblemKind kind, string message, object? given) =>
        new(kind, message, option.Name, option.Secret ? null : given);
}

using System.Collections;

namespace Lorax.Arguments;

/// <summary>The values of a line's declared options, as they are gathered, and where each came from.</summary>
internal sealed class OptionValues(ArgvParser parser, CommandLine line, List<ArgvProblem> problems)
{
    private readonly Dictionary<ArgvOption, State> _states = [];

    /// <summary>Null while no secret option has a value.</summary>
    public Secrets? Secrets;

    /// <summary>What a flag's callback wants printed before the program ends well.</summary>
    public string? Message;

    /// <summary>Whether the line, a variable or a default gave the option anything, even a bad value.</summary>
    public bool Has(ArgvOption option) => SourceOf(option) != ArgvSource.None;

    /// <summary>Whether the user asked for it. A default, or a flag that was turned off, does not count.</summary>
    public bool IsGiven(ArgvOption option) =>
        SourceOf(option) is ArgvSource.Line or ArgvSource.Environment && !_states[option].IsOff;

    public ArgvSource SourceOf(ArgvOption option) =>
        _states.TryGetValue(option, out State? state) ? state.Source : ArgvSource.None;

    /// <summary>How messages refer to an option, with the variable that gave its value.</summary>
    public string LabelOf(ArgvOption option)
    {
        if (!_states.TryGetValue(option, out State? state))
        {
            return option.Label;
        }

        string label = state.IsNamed ? Names.Dashed(option.Full) : option.Label;
        return state.Variable is null ? label : $"{state.Variable} (for {label})";
    }

    public string HideSecrets(string message) => Secrets?.Hide(message) ?? message;

    public void NoteSecret(ArgvOption option, object? value)
    {
        if (option.Secret)
        {
            (Secrets ??= new()).Add(value);
        }
    }

    public void GiveFromLine(Given token)
    {
        State state = StateOf(token.Option!, ArgvSource.Line);
        state.IsNamed = token.Key is not null;
        Give(token.Option!, state, token.Value, token.Follower);
    }

    /// <summary>Gives the options that the line did not their variables' values, and then their defaults.</summary>
    public void FillIn()
    {
        // Each source has its turn for all options, so that one flag's variable outranks its opposite's default.
        foreach (ArgvOption option in line.Scope.Options)
        {
            if (!Has(option) && parser.VariableOf(option) is { } text)
            {
                State state = StateOf(option, ArgvSource.Environment);
                state.Variable = option.Env;
                Give(option, state, option is { Flag: true, Count: false } ? Booleans.Read(text) : text, null);
            }
        }

        foreach (ArgvOption option in line.Scope.Options)
        {
            NoteSecret(option, option.Default);
            if (!Has(option) && DefaultOf(option) is { } value)
            {
                bool isDeclared = (option.Default ?? line.Scope.Opposite(option)?.Default) is not null;
                StateOf(option, isDeclared ? ArgvSource.Default : ArgvSource.None).Value = value;
            }
        }
    }

    public void CopyTo(ValueTree tree)
    {
        foreach (ArgvOption option in line.Scope.Options)
        {
            if (_states.TryGetValue(option, out State? state))
            {
                ValueTree.Slot slot = tree.Locate(option.Name, dotted: true);
                slot.Set(state.Items is null ? state.Value : Collected(option, state));
                slot.Source = state.Source;
            }
        }
    }

    private static object? Collected(ArgvOption option, State state)
    {
        List<object?> items = state.Items!;

        // Pairs make one map. Whole dictionaries that are given to a list stay apart.
        if (option.IsMap && !(option.List && state.HasLiveValue) && items.TrueForAll(item => item is IDictionary))
        {
            return Maps.Merge([.. items.Cast<IDictionary>()], option.Type!);
        }

        return option.Collects ? items.ToArray() : items[items.Count - 1];
    }

    private static string[] Split(string text, string separator) =>
        text.Length == 0 ? [] : text.Split([separator], StringSplitOptions.None);

    private void Give(ArgvOption option, State state, object given, string? follower)
    {
        NoteSecret(option, given);
        state.HasLiveValue |= given is not string;
        if (option.Collects || option.IsMap)
        {
            state.Items ??= [];
        }

        object[] pieces = given is string text && option.Separator is { } separator
            ? [.. Split(text, separator)]
            : [given];
        foreach (object piece in pieces)
        {
            NoteSecret(option, piece);
            var reading = new OptionValue(parser, this, option) { Count = state.Count, Follower = follower };
            if (reading.Read(piece) is { } problem)
            {
                problems.Add(problem);
                continue;
            }

            Message = reading.Message;
            state.Count = reading.Count;
            state.IsOff = option.Count ? state.Count == 0 : piece is false;
            Store(option, state, reading.Value);
        }
    }

    private void Store(ArgvOption option, State state, object? value)
    {
        state.Items?.Add(value);
        state.Value = value;
        if (value is bool isOn && line.Scope.Opposite(option) is { } opposite)
        {
            State other = StateOf(opposite, state.Source);
            other.Value = !isOn;
            other.IsOff = isOn;
            other.Variable = state.Variable;
        }
    }

    private object? DefaultOf(ArgvOption option)
    {
        if (line.Scope.Opposite(option) is { } opposite)
        {
            ArgvOption positive = Scope.IsNegative(option) ? opposite : option;
            ArgvOption negative = Scope.IsNegative(option) ? option : opposite;
            bool isOn = positive.Default is bool declared ? declared : negative.Default is false;
            return option == positive ? isOn : !isOn;
        }

        if (option.Default is null)
        {
            return option switch
            {
                { Count: true } => 0,
                { Flag: true, List: false } => false,
                _ => null,
            };
        }

        // A list is copied, so that changing one result leaves the next alone.
        bool isList = option.List || (option.Collects && !option.IsMap);
        return isList ? Entries.Items(option.Default).Cast<object?>().ToArray() : option.Default;
    }

    private State StateOf(ArgvOption option, ArgvSource source)
    {
        if (!_states.TryGetValue(option, out State? state))
        {
            _states[option] = state = new State { Source = source };
            state.Count = option is { Count: true, Default: int start } ? start : 0;
        }

        return state;
    }

    private sealed class State
    {
        public ArgvSource Source;
        public object? Value;
        public List<object?>? Items;
        public int Count;

        /// <summary>The environment variable that gave the value.</summary>
        public string? Variable;
        public bool IsNamed;
        public bool IsOff;
        public bool HasLiveValue;
    }
}

namespace Lorax.Arguments;

/// <summary>The problems of a line as a whole: what is unknown, and what is too little or too much.</summary>
internal sealed class Strictness(ArgvParser parser, CommandLine line, List<ArgvProblem> problems)
{
    private readonly Scope _scope = line.Scope;
    private readonly bool _isStrict = parser.Strict || line.Scope.Command.IsStrict;

    public void Check()
    {
        if (FindUnknownCommand() is { } word)
        {
            // What comes after an unknown command cannot be judged.
            problems.Clear();
            problems.AddRange(UnknownOptions(before: word.Index));
            problems.Add(UnknownCommand(ValueText.Of(word.Item)));
            return;
        }

        if (_scope.NeedsCommand && (_isStrict || line.Positionals.Count > 0))
        {
            problems.Add(new(ArgvProblemKind.MissingCommand, "A command is required." + ListCommands()));
        }

        // A misspelt option is the likely cause of a missing one, so it is named first.
        List<ArgvProblem> unknown = UnknownOptions(before: int.MaxValue);
        problems.InsertRange(0, unknown);

        // A word after an unknown option may be meant as its value.
        if ((parser.StrictPositional || _scope.Command.IsStrict) && unknown.Count == 0)
        {
            problems.AddRange(line.Positionals.Where(token => token.Option is null).Select(Unexpected));
        }

        if (line.WordCount < parser.MinimumPositional)
        {
            string arguments = parser.MinimumPositional == 1 ? "argument" : "arguments";
            string message = $"Expected at least {parser.MinimumPositional} {arguments}, but got {line.WordCount}.";
            problems.Add(new(ArgvProblemKind.TooFewPositionals, message));
        }
    }

    private static ArgvProblem Unexpected(Given word) => new(
        ArgvProblemKind.UnexpectedPositional,
        $"Unexpected argument {Names.Quote(ValueText.Of(word.Item))}.",
        value: word.Item);

    // The first word, where it can only have been meant as a command.
    private Given? FindUnknownCommand()
    {
        bool wantsCommand = _isStrict ? _scope.Commands.Count > 0 && _scope.Places.Count == 0 : _scope.NeedsCommand;
        return wantsCommand && line.Positionals is [{ AfterDashes: false } first, ..] ? first : null;
    }

    private ArgvProblem UnknownCommand(string word)
    {
        string hint = Suggestions.Hint(word, _scope.ListedNames);
        string message = $"Unknown command {Names.Quote(word)}.{(hint.Length > 0 ? hint : ListCommands())}";
        return new(ArgvProblemKind.UnknownCommand, message, word);
    }

    private string ListCommands() => $" The commands are: {string.Join(", ", _scope.ListedNames)}.";

    // One problem for each word, however many of its letters are unknown.
    private List<ArgvProblem> UnknownOptions(int before)
    {
        List<ArgvProblem> unknown = [];
        int lastIndex = -1;
        foreach (Given token in line.Tokens)
        {
            bool isUnknown = token is { Key: not null, Option: null };
            if (_isStrict && isUnknown && token.Index < before && token.Index != lastIndex)
            {
                unknown.Add(UnknownOption(token));
                lastIndex = token.Index;
            }
        }

        return unknown;
    }

    private ArgvProblem UnknownOption(Given token)
    {
        // The value is left out, since the option may be a misspelt secret.
        string written = ((string)token.Item).Split(WordShapes.ValueSigns)[0];
        string key = token.Key!.Split(':')[0];
        bool isLong = written.StartsWith("--", StringComparison.Ordinal);
        string typed = written.TrimStart('-');
        List<string> meant = isLong && token.Value is false ? SuggestNegated(key) : Suggest(typed);

        // For -verbos, the whole word says more than the letter that happened to be unknown.
        string shown = isLong || meant.Count > 0 ? written : "-" + token.Key;
        string hint = Suggestions.Ask([.. meant.Select(Names.Dashed)]);
        string message = $"Unknown option {Names.Quote(shown)}.{hint}";
        return new(ArgvProblemKind.UnknownOption, message, isLong ? key : token.Key);
    }

    private List<string> Suggest(string typed) =>
        Suggestions.For(typed, OfferedNames().Where(name => name.Length > 1 || typed.Length <= 1));

    // The opposite of what --no-verbos asks for is no suggestion.
    private List<string> SuggestNegated(string name)
    {
        List<string> flags = Suggest(name).FindAll(meant => _scope.Find(meant) is { Flag: true });
        IEnumerable<string> negative = OfferedNames().Where(known => known.StartsWith("no-", StringComparison.Ordinal));
        return flags.Count > 0 ? flags.ConvertAll(flag => "no-" + flag) : Suggestions.For("no-" + name, negative);
    }

    private IEnumerable<string> OfferedNames() =>
        _scope.Options.Where(option => option.IsOfferedByName).SelectMany(option => option.TypedNames()).Append("help");
}

namespace Lorax.Arguments;

/// <summary>
/// Finds completions by reading the line as the parser would. Of the author's code, only an option's
/// <see cref="ArgvOption.Complete"/> runs.
/// </summary>
internal sealed class Completions(ArgvParser parser, IReadOnlyList<string> before)
{
    private readonly CommandLine _line = LineScanner.Scan(parser, before);

    private Scope Scope => _line.Scope;

    public IReadOnlyList<ArgvCompletion> For(string word)
    {
        // -v and -V are different options. All else completes in any letter case, as PowerShell's own names do.
        bool isLetter = word.Length == 2 && word[0] == '-';
        StringComparison comparison = isLetter ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;
        return [.. Candidates(word).Where(candidate => candidate.Text.StartsWith(word, comparison))];
    }

    private IEnumerable<ArgvCompletion> Candidates(string word)
    {
        if (_line.HasStopped)
        {
            return [];
        }

        if (!_line.HasDashes && word.StartsWith("-", StringComparison.Ordinal))
        {
            int equals = word.IndexOf('=');
            return equals < 0
                ? Options()
                : Values(Scope.Find(word.Substring(0, equals).TrimStart('-')), word, equals + 1);
        }

        if (AwaitingValue() is { } option)
        {
            return Values(option, word, 0);
        }

        return Commands().Concat(Values(NextPositional(), word, 0));
    }

    private ArgvOption? AwaitingValue() =>
        _line.Tokens.LastOrDefault() is { Value: true, Option: { Flag: false, RequireEquals: false } option } last
        && last.Index == before.Count - 1
            ? option
            : null;

    // More words may follow the one that is being typed, so places fill from the left, and a list never ends.
    private ArgvOption? NextPositional()
    {
        int list = Scope.Places.FindIndex(place => place.TakesMany);
        List<Place> places = list < 0 ? Scope.Places : Scope.Places.GetRange(0, list + 1);
        int count = _line.Positionals.Count;
        return Positionals.Assign(places, count + 1, _line.IsNamed, _ => false)[count];
    }

    private IEnumerable<ArgvCompletion> Commands()
    {
        IEnumerable<ArgvCommand> commands = _line.WordCount == 0 && !_line.HasDashes ? Scope.Listed : [];
        return commands.Select(
            command => new ArgvCompletion(command.Name, ArgvCompletionKind.Command, command.Summary));
    }

    private IEnumerable<ArgvCompletion> Options()
    {
        foreach (ArgvOption option in Scope.Options.Where(option => option.IsOfferedByName))
        {
            foreach (string name in option.TypedNames())
            {
                yield return new(Names.Dashed(name), ArgvCompletionKind.Option, option.Help);
            }

            if (Scope.OffersNegation(option))
            {
                yield return new("--no-" + option.Full, ArgvCompletionKind.Option, $"Turn off {option.Label}");
            }
        }

        if (Scope.IsHelp("help"))
        {
            yield return new("--help", ArgvCompletionKind.Option, parser.HelpDescription);
        }
    }

    // The value starts at an index of the word: after --name=, and after the last separator.
    private IEnumerable<ArgvCompletion> Values(ArgvOption? option, string word, int start)
    {
        if (option is null)
        {
            return [];
        }

        if (option.Separator is { } separator && word.LastIndexOf(separator, StringComparison.Ordinal) is var last
            && last >= start)
        {
            start = last + separator.Length;
        }

        string lead = word.Substring(0, start);
        IEnumerable<object> values = option.Complete?.Invoke(word.Substring(start), OptionsSoFar())
            ?? (option.Secret ? [] : option.ChoiceNames());
        return values.Select(value => value is ArgvCompletion described
            ? new ArgvCompletion(lead + described.Text, ArgvCompletionKind.Value, described.Help)
            : new ArgvCompletion(lead + ValueText.Of(value), ArgvCompletionKind.Value, option.Help));
    }

    // Each value is as it was typed, since converting it could run the author's code.
    private ArgvResult OptionsSoFar()
    {
        var tree = new ValueTree();
        List<object?> positionals = tree.Locate("_", dotted: false).AsList();
        foreach (Given token in _line.Tokens)
        {
            if (token.Option is { List: true } list)
            {
                tree.Locate(list.Name, dotted: false).Append(token.Value);
            }
            else if (token.Option is { } option && !(option.NeedsValue && token.Value is bool))
            {
                tree.Locate(option.Name, dotted: false).Set(token.Value);
            }
            else if (token.Key is null)
            {
                positionals.Add(token.Value);
            }
        }

        ArgvResult options = tree.ToResult();
        options.Scope = Scope;
        options.Line = _line;
        return options;
    }
}

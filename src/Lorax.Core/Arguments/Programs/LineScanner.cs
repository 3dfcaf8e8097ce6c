namespace Lorax.Arguments;

/// <summary>
/// Sorts the words of a line: it follows the commands, finds each word's option, and sets aside what a wrapper keeps
/// for another program.
/// </summary>
internal sealed class LineScanner
{
    private readonly ArgvParser _parser;
    private readonly IReadOnlyList<object> _arguments;
    private readonly Dialect _dialect = Dialect.OfParser();
    private readonly Tokenizer _tokens;
    private readonly CommandLine _line;
    private readonly Wrapping _wrapping;

    // The last option that lacked its value, and the index of the dashed word that stood in the value's place.
    private ArgvOption? _lacking;
    private int _followerIndex = -1;
    private bool _hasHelp;

    private LineScanner(ArgvParser parser, IReadOnlyList<object> arguments)
    {
        _parser = parser;
        _arguments = arguments;
        _tokens = new Tokenizer(arguments, _dialect, parser.Root);
        _line = new CommandLine(parser.Root);
        _wrapping = new Wrapping(_line, arguments);
        Enter(parser.Root);
    }

    private Scope Scope => _line.Scope;

    public static CommandLine Scan(ArgvParser parser, IReadOnlyList<object> arguments) =>
        new LineScanner(parser, arguments).Scan();

    private CommandLine Scan()
    {
        while (!_line.HasStopped && _tokens.MoveNext())
        {
            if (_tokens.Key is { } key)
            {
                ReadOption(key);
            }
            else
            {
                ReadWord();
            }
        }

        _line.HasDashes = _tokens.AfterDashes;
        _line.AsksForHelp = _hasHelp && TakeHelp();
        FindOptions();
        if (Scope.IsWrapper)
        {
            _wrapping.Finish(_tokens.AfterDashes ? _tokens.DashesIndex : -1);
        }

        return _line;
    }

    private void Enter(Scope scope)
    {
        _tokens.Kinds = _line.Scope = scope;

        // After a wrapper's flag, true is the other program's word, or its name.
        _dialect.BooleanTakesWord = !scope.IsWrapper;
    }

    private void ReadOption(string key)
    {
        ArgvOption? option = Scope.Find(key);
        bool isHelp = Scope.IsHelp(key);
        if (_tokens.Index == _followerIndex && IsMistakenValue(option))
        {
            _tokens.LeaveArgument();
        }
        else if (Scope.IsWrapper && _wrapping.IsForeign(option, isHelp, _tokens.Value))
        {
            TakeBackArgument();
            _wrapping.Keep(_tokens.Index);
        }
        else if (option is null && !isHelp && !_parser.Strict && Scope.Command.Remaining is { } remaining)
        {
            TakeBackArgument();
            _line.Tokens.Add(new Given(null, _tokens) { Option = remaining });
        }
        else
        {
            AddOption(key, option, isHelp);
        }
    }

    // In -m -h, the -h was meant as the message. It must not end the program as if all were well, add a second
    // problem, or have a secret quoted in one.
    private bool IsMistakenValue(ArgvOption? option) =>
        option is null or { Flag: true, Callback: not null } || _lacking!.Secret;

    // Undoes the reading of the current argument, with the letters of its cluster that were read before.
    private void TakeBackArgument()
    {
        List<Given> read = _line.Tokens;
        while (read.Count > 0 && read[read.Count - 1].Index == _tokens.Index)
        {
            read.RemoveAt(read.Count - 1);
        }

        _tokens.LeaveArgument();
    }

    private void AddOption(string key, ArgvOption? option, bool isHelp)
    {
        // Nothing says that an unknown option takes a value, so it leaves a command's name alone.
        if (option is null && _tokens.IndexOffset == 1 && CommandOf(_tokens.Value) is not null)
        {
            _tokens.LeaveArgument();
            _tokens.Value = true;
        }

        var given = new Given(option?.Name ?? key, _tokens) { Option = option, IsHelp = isHelp };
        _line.Tokens.Add(given);
        _hasHelp |= isHelp;

        bool lacksValue = option is { NeedsValue: true, RequireEquals: false }
            && _tokens is { Value: true, IndexOffset: 0 };
        if (lacksValue && _tokens.Next < _arguments.Count && _arguments[_tokens.Next] is string next and not "--")
        {
            given.Follower = next;
            _lacking = option;

            // A subcommand that follows would not have this positional, and would find nothing wrong.
            _followerIndex = option!.Position is null || Scope.Commands.Count == 0 ? _tokens.Next : -1;
        }
    }

    private void ReadWord()
    {
        if (!_tokens.AfterDashes && CommandOf(_tokens.Item) is { } command)
        {
            Enter(command);
            return;
        }

        _line.WordCount++;
        if (Scope.IsWrapper && !_wrapping.TakesPositional(_tokens.Item, _tokens.AfterDashes))
        {
            _wrapping.Keep(_tokens.Index);
            return;
        }

        var given = new Given(null, _tokens);
        _line.Tokens.Add(given);
        _line.Positionals.Add(given);
        if (Scope.StopsEarly)
        {
            _wrapping.StopIfFilled(_tokens.Next);
        }
    }

    // Only the first word after a command's own name can be one of its subcommands.
    private Scope? CommandOf(object argument) =>
        _line.WordCount == 0 && argument is string word && Scope.Commands.TryGetValue(word, out Scope? command)
            ? command
            : null;

    // The h of a mistyped -path must not end the program as if all were well.
    private bool TakeHelp()
    {
        IEnumerable<Given> unknown =
            _line.Tokens.Where(token => token is { Key: not null, Option: null, IsHelp: false });
        HashSet<int> mistyped = [.. unknown.Select(token => token.Index)];
        bool asked = _line.Tokens.Exists(token => IsMeant(token) && token.Value is not false);
        _line.Tokens.RemoveAll(IsMeant);
        return asked;

        bool IsMeant(Given token) => token.IsHelp && !mistyped.Contains(token.Index);
    }

    // The last command decides. It may declare an option that stood before it, or declare one afresh.
    private void FindOptions()
    {
        foreach (Given token in _line.Tokens)
        {
            if (token.Key is not null)
            {
                token.Option = Scope.Find(token.Key);
            }
        }

        if (_line.Positionals.Count > 0 && (Scope.Places.Count > 0 || Scope.Command.Sets.Count > 0))
        {
            ArgvOption?[] owners = Positionals.Assign(_parser, _line);
            for (int i = 0; i < owners.Length; i++)
            {
                _line.Positionals[i].Option = owners[i];
            }
        }
    }
}

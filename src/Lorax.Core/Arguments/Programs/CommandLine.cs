namespace Lorax.Arguments;

/// <summary>A command line sorted into its command, options and positionals. None of the author's code has run yet.</summary>
internal sealed class CommandLine
{
    public readonly List<Given> Tokens = [];
    public readonly Scope Scope;
    public readonly int PositionalCount;
    public readonly bool AsksForHelp, HasDashes;

    public CommandLine(Scope program, IReadOnlyList<object> arguments)
    {
        Scope = program;
        bool hasHelp = false;
        var tokens = new Tokenizer(arguments, Dialect.OfParser(), program);
        while (tokens.MoveNext())
        {
            if (tokens.Key is { } key)
            {
                // Nothing says that an unknown option takes a value, so it leaves a command's name alone.
                if (tokens is { Kind: OptionKind.Unknown, IndexOffset: 1 } && CommandOf(tokens.Value) is not null)
                {
                    tokens.Next--;
                    tokens.Value = true;
                }

                bool isHelp = Scope.IsHelp(key);
                hasHelp |= isHelp;
                Tokens.Add(new Given(Scope.Find(key)?.Name ?? key, tokens, position: -1) { IsHelp = isHelp });
            }
            else if (!tokens.AfterDashes && CommandOf(tokens.Item) is { } command)
            {
                tokens.Kinds = Scope = command;
            }
            else
            {
                Tokens.Add(new Given(null, tokens, PositionalCount++));
            }
        }

        HasDashes = tokens.AfterDashes;
        AsksForHelp = hasHelp && TakeHelp();
        if (Scope.Positionals.Count > 0)
        {
            PassOverNamedPositionals();
        }
    }

    // As with PowerShell's parameters, a positional that was given by name takes no other word.
    private void PassOverNamedPositionals()
    {
        List<int> named = [];
        foreach (ArgvOption option in Scope.Positionals)
        {
            if (!option.List && Tokens.Exists(token => token.Key == option.Name))
            {
                named.Add(option.Position!.Value);
            }
        }

        for (int i = 0, place = 0; named.Count > 0 && i < Tokens.Count; i++)
        {
            if (Tokens[i].Key is null)
            {
                while (named.Contains(place))
                {
                    place++;
                }

                Tokens[i].Position = place++;
            }
        }
    }

    // The h of a mistyped -path must not end the program as if all were well.
    private bool TakeHelp()
    {
        HashSet<int> mistyped = [.. Tokens.Where(token => token is { Key: not null, IsUnknown: true, Item: not "-help" }).Select(token => token.Index)];
        bool IsMeant(Given token) => token.IsHelp && !mistyped.Contains(token.Index);
        bool asked = Tokens.Exists(token => IsMeant(token) && token.Value is not false);
        Tokens.RemoveAll(IsMeant);
        return asked;
    }

    private Scope? CommandOf(object argument) => PositionalCount == 0 && argument is string word && Scope.Commands.TryGetValue(word, out Scope? command) ? command : null;

    /// <summary>An option, or a positional when <see cref="Key"/> is null.</summary>
    internal sealed class Given(string? key, Tokenizer token, int position)
    {
        public readonly string? Key = key;
        public readonly object Item = token.Item, Value = token.Value;
        public readonly int Index = token.Index;
        public int Position = position;
        public readonly bool AfterDashes = token.AfterDashes, IsUnknown = token.Kind == OptionKind.Unknown;
        public bool IsHelp;

        /// <summary>The value is the rest of a word with one dash, as in <c>-ofile</c>.</summary>
        public readonly bool IsAttached = token is { IsShort: true, IsStrict: false, IndexOffset: 0, Value: string };
    }
}

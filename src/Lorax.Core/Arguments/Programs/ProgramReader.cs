namespace Lorax.Arguments;

/// <summary>Holds one command line against a declaration, and gathers every problem rather than the first.</summary>
internal sealed class ProgramReader
{
    private readonly ArgvParser _parser;
    private readonly CommandLine _line;
    private readonly OptionValues _values;
    private readonly List<ArgvProblem> _problems = [];

    private ProgramReader(ArgvParser parser, CommandLine line)
    {
        _parser = parser;
        _line = line;
        _values = new OptionValues(parser, line, _problems);
    }

    public static ArgvOutcome Read(ArgvParser parser, IReadOnlyList<object> arguments)
    {
        CommandLine line = LineScanner.Scan(parser, arguments);
        bool wantsHelp = line.AsksForHelp || (arguments.Count == 0 && parser.UsageWhenEmpty);
        return wantsHelp ? new ArgvOutcome(parser, line.Scope, null, []) : new ProgramReader(parser, line).Read();
    }

    private ArgvOutcome Read()
    {
        foreach (Given token in _line.Tokens)
        {
            if (token.Option is not null)
            {
                _values.GiveFromLine(token);
            }

            if (_values.Message is { } message)
            {
                return new ArgvOutcome(_parser, _line.Scope, null, [], message);
            }
        }

        _values.FillIn();
        new Relations(_line, _values, _problems).Check();
        new Strictness(_parser, _line, _problems).Check();

        ArgvResult? result = _problems.Count == 0 ? Build() : null;
        if (_problems.Count == 0)
        {
            RunChecks(_line.Scope, result!);
        }

        result = _problems.Count == 0 ? result : null;
        return new ArgvOutcome(_parser, _line.Scope, result, _problems) { Secrets = _values.Secrets };
    }

    private ArgvResult Build()
    {
        var tree = new ValueTree();
        List<object?> positionals = tree.Locate("_", dotted: false).AsList();
        _values.CopyTo(tree);
        foreach (Given token in _line.Tokens)
        {
            if (token is { Option: null, Key: null })
            {
                positionals.Add(token.Value is string text ? Numbers.Read(text, NumberRule.Exact) : token.Value);
            }
            else if (token is { Option: null, Key: { } name })
            {
                KeepUnknown(tree, name, token.Value);
            }
        }

        ArgvResult result = tree.ToResult();
        result.Scope = _line.Scope;
        result.Line = _line;
        return result;
    }

    private void KeepUnknown(ValueTree tree, string name, object given)
    {
        try
        {
            // --jobs.x must not put a dictionary where the author expects a checked value.
            int dot = name.IndexOf('.');
            bool nests = dot < 0 || _line.Scope.Find(name.Substring(0, dot)) is null;
            object? value = given is string text ? JsonValues.Read(text) : given;
            tree.Locate(name, nests).Add(value, RepeatRule.CollectValues);
        }
        catch (LoraxException limit)
        {
            _problems.Add(new ArgvProblem(ArgvProblemKind.InvalidValue, limit.Message, name, given));
        }
    }

    private void RunChecks(Scope scope, ArgvResult result)
    {
        if (scope.Parent is not null)
        {
            RunChecks(scope.Parent, result);
        }

        foreach (Func<ArgvResult, string?> check in scope.Command.Checks)
        {
            if (FaultOf(check, result) is { } fault)
            {
                _problems.Add(new ArgvProblem(ArgvProblemKind.CheckFailed, _values.HideSecrets(fault)));
            }
        }
    }

    private static string? FaultOf(Func<ArgvResult, string?> check, ArgvResult result)
    {
        try
        {
            return check(result);
        }
        catch (Exception refusal) when (OptionValue.IsRefusal(refusal))
        {
            return refusal.Message;
        }
    }
}

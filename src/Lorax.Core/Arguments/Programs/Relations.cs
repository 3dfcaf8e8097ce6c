namespace Lorax.Arguments;

/// <summary>The rules that say which options must be given, and which cannot be given together.</summary>
internal sealed class Relations(CommandLine line, OptionValues values, List<ArgvProblem> problems)
{
    private readonly Scope _scope = line.Scope;

    public void Check()
    {
        List<ArgvOption>? reported = null;
        foreach (ArgvOption option in _scope.Options)
        {
            if (option.Required && !values.Has(option))
            {
                CheckRequired(option, reported ??= []);
            }

            if (option.Conflicts.Count + option.Requires.Count > 0 && values.IsGiven(option))
            {
                CheckConflicts(option);
                CheckRequires(option);
            }
        }

        if (_scope.Command.Sets.Count > 0)
        {
            problems.AddRange(SetRules.Check(line, _scope.Options.FindAll(values.Has)));
        }
    }

    // Required options that conflict with each other are alternatives, of which exactly one is needed.
    private void CheckRequired(ArgvOption option, List<ArgvOption> reported)
    {
        List<ArgvOption> rivals = _scope.Options.FindAll(other => _scope.InConflict(option, other));
        if (!reported.Contains(option) && !rivals.Exists(values.IsGiven))
        {
            ArgvOption[] alternatives = [option, .. rivals.Where(rival => rival.Required)];
            problems.Add(Problems.Required(alternatives));
            reported.AddRange(alternatives);
        }
    }

    private void CheckConflicts(ArgvOption option)
    {
        foreach (ArgvOption other in Related(option.Conflicts).Where(values.IsGiven))
        {
            // Two options that name each other are reported once.
            bool isReported = _scope.Options.IndexOf(other) < _scope.Options.IndexOf(option)
                && Related(other.Conflicts).Contains(option);
            if (!isReported)
            {
                problems.Add(Problems.Conflict(values.LabelOf(option), values.LabelOf(other), option));
            }
        }
    }

    private void CheckRequires(ArgvOption option)
    {
        foreach (ArgvOption other in Related(option.Requires).Where(other => !values.IsGiven(other)))
        {
            string message = $"{values.LabelOf(option)} requires {other.Label}.";
            problems.Add(new ArgvProblem(ArgvProblemKind.MissingOption, message, other.Name));
        }
    }

    // An inherited option may name its parent's positional, which this command does not have.
    private IEnumerable<ArgvOption> Related(IReadOnlyList<string> names) =>
        names.Select(_scope.FindRelated).OfType<ArgvOption>().Distinct();
}

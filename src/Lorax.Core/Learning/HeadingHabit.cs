using Lorax.Changelogs;
using Lorax.Updating;

namespace Lorax.Learning;

/// <param name="Named">The kind that its name speaks of, if the name is English and usual.</param>
/// <param name="Reason">Null where no one trait explains it.</param>
internal sealed record LearnedHeading(string Title, ChangeKind? Named, string? Reason);

/// <summary>Learns which of a project's own headings each change goes under, whatever they are called.</summary>
internal sealed class HeadingHabit
{
    private const int MostHeadings = 32;

    // The head start, as a logarithm of odds, of a heading whose English name says that it holds the change's kind.
    private const double NamedScore = 2;

    // With fewer lines under a heading, its kind's usual heading is the better guess.
    private const int FewestLines = 2;

    private readonly Regression _regression = new(rate: 0.45);

    // The first stands for the usual heading of the change's kind. It has a say while all that is known is
    // the lines that people moved away from there.
    private readonly List<Group> _groups = [new("(usual)", null)];
    private bool _knowsOnlyCorrections = true;

    /// <summary>The form in which headings are compared, so that "Bug Fixes" and "Bug fixes:" are one.</summary>
    public static string KeyOf(string? heading) => string.Concat(Words.Of(heading ?? ""));

    /// <summary>Null where the past does not say, or has such changes under no heading.</summary>
    public LearnedHeading? Predict(Example example)
    {
        if (_groups.Count == 1)
        {
            return null;
        }

        double[] chances = _regression.Predict(example.Traits, Prior(example));
        for (int i = 1; i < chances.Length; i++)
        {
            chances[i] = MayHold(_groups[i], example) ? chances[i] : 0;
        }

        int best = _regression.Rule(example.Traits) is { } rule && chances[rule] > 0 ? rule : Regression.Best(chances);
        if (chances[best] == 0 || _groups[best] is not { Title: { } title, Lines: >= FewestLines })
        {
            return null;
        }

        string? evidence = _regression.Evidence(example.Traits, best, "listed changes");
        return new(title, _groups[best].Named, evidence is null ? null : $"{evidence} went under '{title}'");
    }

    /// <param name="verdict">One on a change that was listed.</param>
    public void Learn(Verdict verdict)
    {
        Example example = verdict.Forecast.Example;
        string? heading = verdict.Forecast.Line!.Heading;
        string key = KeyOf(heading);
        int index = _groups.FindIndex(group => group.Key == key);
        if (index < 0)
        {
            // Only its author can say that a change breaks something, and only a maintainer that it is a highlight.
            (GroupRole role, ChangeKind? named) = GroupNames.MeaningOf(heading ?? "");
            if (_groups.Count == MostHeadings || role == GroupRole.Breaks || key.Contains("highlight"))
            {
                return;
            }

            index = _groups.Count;
            _groups.Add(new(key, named));
        }

        _knowsOnlyCorrections &= verdict.IsCorrection;
        _regression.Learn(verdict.Traits, _regression.Predict(example.Traits, Prior(example)), index, verdict.Weight);
        _groups[index].Title = heading;
        _groups[index].Lines++;
        _groups[index].Kinds.Add((int)example.Kind);
    }

    // A kind that is no guess is not overruled: a fix goes only where fixes have gone.
    // A guess may also go under a heading that has held several kinds.
    private static bool MayHold(Group group, Example example) =>
        !Contradicts(example.Change.Summary, group.Named)
        && (group.Kinds.Contains((int)example.Kind)
            || group.Named == example.Kind
            || (example.IsGuessed && !example.Change.MustShow && group.Kinds.Count > 1));

    // "Fix the build" would look like a slip under Added, whatever else has stood there.
    private static bool Contradicts(string summary, ChangeKind? named) =>
        named is ChangeKind.Added or ChangeKind.Removed && ChangeKinds.Verb(summary) is "fix" or "fixes" or "fixed";

    // How likely the change is to be of the kind that a heading names.
    private static double Fit(ChangeKind named, Example example)
    {
        if (!IsBroad(named) || !IsBroad(example.Kind))
        {
            return named == example.Kind ? 1 : 0;
        }

        int outcome = Example.ClassOf(named);
        if (example.IsGuessed)
        {
            return example.Odds[outcome];
        }

        return outcome == Example.ClassOf(example.Kind) ? 1 : 0;
    }

    // The kinds that the odds tell apart.
    private static bool IsBroad(ChangeKind kind) =>
        kind is ChangeKind.Added or ChangeKind.Fixed or ChangeKind.Changed or >= ChangeKind.Tests;

    private double[] Prior(Example example)
    {
        double[] prior = new double[_groups.Count];
        prior[0] = _knowsOnlyCorrections ? NamedScore : double.NegativeInfinity;
        for (int i = 1; i < prior.Length; i++)
        {
            prior[i] = _groups[i].Named is { } named ? NamedScore * Fit(named, example) : 0;
        }

        return prior;
    }

    /// <param name="Named">The kind that its name speaks of, if the name is English and usual.</param>
    private sealed record Group(string Key, ChangeKind? Named)
    {
        /// <summary>As it was last spelt. Null for the lines that stand under no heading.</summary>
        public string? Title { get; set; }

        public int Lines { get; set; }

        /// <summary>The kinds that it has held.</summary>
        public HashSet<int> Kinds { get; } = [];
    }
}

using Lorax.Changelogs;
using Lorax.Classification;
using Lorax.Classification.Inference;

namespace Lorax.Learning;

/// <summary>Learns which changes a project gives a line, and which it leaves out or folds.</summary>
internal sealed class ListingHabit
{
    private const int NotListed = 0;
    private const int Listed = 1;

    // A hidden fix is worse than a shown chore, so a change is shown even when it is more likely not to be listed.
    // The fewer changes a project lists, the more each is missed, so these are multiplied by the root of their share.
    // What seems to be for users is missed the most.
    // Housekeeping can hide a fix only where it changes the product's code.
    private const double ChanceToShowForUsers = 0.05;
    private const double ChanceToShowInCode = 0.08;
    private const double ChanceToShowElsewhere = 0.19;
    private const double ChanceToShowByBot = 0.5;

    // The number of examples at which that threshold and the shipped model's own have an equal say.
    private const double ExamplesToTrust = 20;

    // Logarithms of odds, before any learning.
    private const double DecidedScore = 1.5;
    private const double RepeatScore = -1.5;

    private const double ShareOfModelWhenDecided = 0.8;
    private const double LeastChance = 0.03;

    private readonly Regression _regression = new(rate: 0.32);
    private bool _hasLearned;
    private bool _hasCorrections;
    private int _examples;
    private int _listed;

    /// <summary>Null while the past has no verdict.</summary>
    public bool? Predict(Example example)
    {
        if (!_hasLearned)
        {
            return null;
        }

        if (_regression.Rule(example.Traits) == Listed)
        {
            return true;
        }

        // A few changes that share a word or a file may all be unlisted by chance.
        // A person's corrections are no chance.
        if (_regression.Rule(example.Traits.Where(trait => _hasCorrections || trait.Gravity > 1)) == NotListed)
        {
            return false;
        }

        double trust = _examples / (_examples + ExamplesToTrust);
        double learned = ChanceToShow(example) * Math.Sqrt((_listed + 1.0) / (_examples + 2));
        double threshold = (trust * learned) + ((1 - trust) * (1 - ReaderOdds.OddsToFold));
        return _regression.Predict(example.Traits, Prior(example))[Listed] > threshold;
    }

    public string? Reason(Example example, bool isListed) =>
        _regression.Evidence(example.Traits, isListed ? Listed : NotListed, "changes") is { } evidence
            ? $"{evidence} were {(isListed ? "listed" : "not listed")}"
            : null;

    public void Learn(Verdict verdict)
    {
        Example example = verdict.Forecast.Example;
        int outcome = verdict.Forecast.WasListed ? Listed : NotListed;
        _regression.Learn(verdict.Traits, _regression.Predict(example.Traits, Prior(example)), outcome, verdict.Weight);
        _hasLearned = true;
        _hasCorrections |= verdict.IsCorrection;

        // Corrections are no sample of what the project lists.
        if (!verdict.IsCorrection)
        {
            _examples++;
            _listed += outcome;
        }
    }

    private static double ChanceToShow(Example example)
    {
        Commit commit = example.Change.Lead.Commit;
        if (!example.Kind.IsHousekeeping())
        {
            return ChanceToShowForUsers;
        }

        if (Bots.IsAuthorOf(commit))
        {
            return ChanceToShowByBot;
        }

        bool leavesCodeAlone = PathSummary.Of(commit.ChangedPaths)?.HasAny(PathSummary.Source) == false;
        return leavesCodeAlone ? ChanceToShowElsewhere : ChanceToShowInCode;
    }

    private static double[] Prior(Example example)
    {
        double housekeeping = Math.Min(Math.Max(example.Odds[Example.Housekeeping], LeastChance), 1 - LeastChance);
        double score = Math.Log((1 - housekeeping) / housekeeping);
        if (!example.IsGuessed)
        {
            score = (example.Kind.IsHousekeeping() ? -DecidedScore : DecidedScore) + (ShareOfModelWhenDecided * score);
        }

        return [0, score + (example.IsRepeat ? RepeatScore : 0)];
    }
}

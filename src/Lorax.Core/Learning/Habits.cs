using Lorax.Changelogs;

namespace Lorax.Learning;

/// <summary>All that a project's releases have taught so far. They are learned one by one, oldest first.</summary>
/// <param name="changelog">The name of the changelog's file, if there is one.</param>
internal sealed class Habits(string? changelog)
{
    // Projects either repeat a backport or do not, so a few examples settle it.
    private const double RepeatStrength = 2;

    private readonly PrefixHabit _prefixes = new();
    private readonly ListingHabit _listing = new();
    private readonly HousekeepingPolicy _policy = new();
    private readonly HeadingHabit _headings = new();
    private readonly CitationIndex _listedBefore = new([]);

    /// <summary>The number of people's decisions that it has learned from.</summary>
    public int Decisions { get; private set; }

    public Habit? For(Change change) => Read(change, Traits.Of(change, changelog)).Habit;

    /// <summary>Takes note of what the changelog listed before the next release.</summary>
    public void Remember(ListedRelease section) => _listedBefore.Add(section.Lines.Where(line => !line.IsFolded));

    /// <returns>What was expected of each of the release's changes before they were learned from.</returns>
    public List<Habit?> Learn(PastRelease release)
    {
        List<Habit?> expected = [];
        List<Forecast> forecasts = [];
        List<List<Trait>> traits = release.Changes.ConvertAll(past => Traits.Of(past.Change, changelog));
        for (int i = 0; i < traits.Count; i++)
        {
            (Change change, ListedLine? line, bool isListedLater) = release.Changes[i];
            (Example example, Habit? habit) = Read(change, traits[i]);
            expected.Add(habit);
            if (!isListedLater)
            {
                bool isListed = change.MustShow || (habit?.IsListed ?? change.Placement == Placement.Shown);
                forecasts.Add(new(example, line, isListed, habit?.Heading));
            }
        }

        for (int i = 0; i < traits.Count; i++)
        {
            _prefixes.Learn(release.Changes[i].Change, traits[i]);
        }

        if (release.Section is { } section)
        {
            List<Verdict> verdicts = Verdicts.Of(section, forecasts, changelog);
            verdicts.ForEach(Learn);
            _policy.Learn(verdicts);
        }

        return expected;
    }

    private void Learn(Verdict verdict)
    {
        // A line that a person only moved says nothing new of what is listed.
        Forecast forecast = verdict.Forecast;
        if (!(verdict.IsCorrection && forecast.IsListed && forecast.WasListed))
        {
            _listing.Learn(verdict);
        }

        if (forecast.WasListed)
        {
            _headings.Learn(verdict);
        }

        Decisions++;
    }

    private (Example Example, Habit? Habit) Read(Change change, List<Trait> own)
    {
        double[] odds = _prefixes.Odds(change, own);
        CorrectedKind? corrected = _prefixes.Correct(change, own, odds);
        ChangeKind kind = corrected?.Kind ?? change.Kind;
        List<Trait> traits = [.. own, .. Traits.OfJudgement(change, kind, odds)];

        // Several changes may close one issue, so only the change's own names make it a repeat.
        bool isRepeat = _listedBefore.Find(ChangeKeys.Of(change) with { Issues = [] }) is not null;
        if (isRepeat)
        {
            traits.Add(new("repeat", RepeatStrength, "that an earlier release had"));
        }

        var example = new Example(change, kind, odds, traits, isRepeat);
        return (example, HabitOf(example, corrected));
    }

    private Habit? HabitOf(Example example, CorrectedKind? corrected)
    {
        if (example.Change.Note is { Judgement.IsWorkingStep: true })
        {
            return new(IsListed: false, Heading: null, Reason: "");
        }

        bool? isListed = _listing.Predict(example) ?? (corrected is null ? null : !example.Kind.IsHousekeeping());
        if (isListed == true && !example.Change.MustShow && _policy.ReasonToLeaveOut(example) is { } reason)
        {
            return new(IsListed: false, Heading: null, reason) { Kind = corrected?.Kind };
        }

        bool isShown = isListed != false || example.Change.MustShow;
        LearnedHeading? heading = isShown ? _headings.Predict(example) : null;
        if (isListed is null && heading is null)
        {
            return null;
        }

        // Where notes do not have the project's headings, "Bug fixes" still says that the change is a fix.
        bool namesOtherKind = heading?.Named is ChangeKind.Added or ChangeKind.Fixed or ChangeKind.Performance
            && heading.Named != example.Kind;
        return new(isListed, heading?.Title, Reason(example, isListed, heading?.Reason ?? corrected?.Reason))
        {
            Kind = namesOtherKind ? heading!.Named : corrected?.Kind,
        };
    }

    // It tells of what matters most: that the change is shown or hidden against expectation, and else of its place.
    private string Reason(Example example, bool? isListed, string? ofPlace)
    {
        if (isListed is not { } listed || example.Change.MustShow)
        {
            return ofPlace ?? "";
        }

        string? ofListing = _listing.Reason(example, listed);
        return listed == (example.Change.Placement == Placement.Shown)
            ? ofPlace ?? ofListing ?? ""
            : ofListing ?? ofPlace ?? Unexplained(example, listed);
    }

    private static string Unexplained(Example example, bool isListed) => (isListed, example.IsRepeat) switch
    {
        (true, _) => "earlier releases sometimes listed changes like it",
        (false, true) => "an earlier release lists it",
        _ => "earlier releases seldom listed changes like it",
    };
}

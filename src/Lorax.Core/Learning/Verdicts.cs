using Lorax.Changelogs;
using Lorax.Configuration;

namespace Lorax.Learning;

/// <summary>Where a change of an earlier release would be put by what was learned before that release.</summary>
/// <param name="Heading">Null for its kind's usual heading.</param>
internal sealed record Forecast(Example Example, ListedLine? Line, bool IsListed, string? Heading)
{
    public bool WasListed => Line is { IsFolded: false };
}

/// <summary>A person's decision about a change.</summary>
/// <param name="Traits">Those of its traits that the decision is put down to.</param>
/// <param name="Weight">1 for a sure example.</param>
/// <param name="IsCorrection">The person changed what Lorax had written.</param>
internal sealed record Verdict(Forecast Forecast, List<Trait> Traits, double Weight, bool IsCorrection = false);

/// <summary>Tells what people decided in a release from what Lorax wrote there and nobody changed.</summary>
internal static class Verdicts
{
    // A section is taken for Lorax's own if it has this share of lines in Lorax's words, and of changes in Lorax's places.
    private const double LeastVerbatim = 0.9;
    private const double LeastUnedited = 0.75;

    // Corrections are few and deliberate.
    private const double CorrectionWeight = 4;

    /// <param name="changelog">The name of the changelog's file.</param>
    public static List<Verdict> Of(ListedRelease section, List<Forecast> forecasts, string? changelog)
    {
        List<Forecast> tied = forecasts.FindAll(forecast => forecast.Line is not null);

        // With no line tied to anything, the section is prose or in another language, and its silences say nothing.
        if (tied.Count == 0)
        {
            return [];
        }

        bool isVerbatim = tied.Count(each => Verbatim.Is(each.Line!, each.Example.Change)) >= LeastVerbatim * tied.Count;
        return (isVerbatim ? Corrections(forecasts, tied) : null) ?? Decisions(section, forecasts, changelog);
    }

    private static List<Verdict> Decisions(ListedRelease section, List<Forecast> forecasts, string? changelog)
    {
        // A line that is tied to nothing stands for some change, so each such line makes an absence less sure.
        HashSet<ListedLine?> tied = [.. forecasts.Select(forecast => forecast.Line)];
        List<ListedLine> bullets = section.Lines.FindAll(line => line.IsBullet);
        double sureness = 1 - ((double)bullets.Count(line => !line.Cites && !tied.Contains(line)) / Math.Max(1, bullets.Count));
        return
        [
            .. from forecast in forecasts
               where forecast.Line is not null || !EditsChangelog(forecast.Example.Change, changelog)
               select new Verdict(forecast, forecast.Example.Traits, forecast.Line is null ? sureness : 1),
        ];
    }

    // Such a change probably has a line, in words that could not be tied to it.
    private static bool EditsChangelog(Change change, string? changelog) =>
        change.Lead.Commit.ChangedPaths?.Any(path => Traits.IsNews(path, changelog)) == true;

    /// <summary>What people changed in a section that Lorax wrote. Null if they changed too much for it to be one.</summary>
    private static List<Verdict>? Corrections(List<Forecast> forecasts, List<Forecast> tied)
    {
        HashSet<Forecast> edited = Edited(forecasts, forecast => forecast.IsListed, isNotes: true);
        if (tied.TrueForAll(forecast => forecast.Line!.Hashes.Count > 0))
        {
            // The list of every commit cites each by its hash, and guesses nothing but its type.
            HashSet<Forecast> editedInList = Edited(forecasts, _ => true, isNotes: false);
            edited = editedInList.Count < edited.Count ? editedInList : edited;
        }

        if (forecasts.Count - edited.Count < LeastUnedited * forecasts.Count)
        {
            return null;
        }

        List<Forecast> unedited = forecasts.FindAll(forecast => !edited.Contains(forecast));
        return [.. forecasts.Where(edited.Contains).Select(forecast => Correction(forecast, unedited))];
    }

    // What the corrected line shares with lines that were left standing in another place cannot be the cause.
    private static Verdict Correction(Forecast corrected, List<Forecast> unedited)
    {
        HashSet<string> innocent =
        [
            .. unedited.Where(other => PlaceOf(other) != PlaceOf(corrected))
                .SelectMany(other => other.Example.Traits, (_, trait) => trait.Key),
        ];
        List<Trait> traits = corrected.Example.Traits.FindAll(trait => !innocent.Contains(trait.Key));
        return new(corrected, traits, CorrectionWeight, IsCorrection: true);
    }

    private static string? PlaceOf(Forecast forecast) => forecast.WasListed ? HeadingHabit.KeyOf(forecast.Line!.Heading) : null;

    private static HashSet<Forecast> Edited(List<Forecast> forecasts, Func<Forecast, bool> wasShown, bool isNotes)
    {
        List<Forecast> kept = forecasts.FindAll(forecast => forecast.WasListed && wasShown(forecast) && !forecast.Example.Change.IsBreaking);
        Func<Forecast, string> defaultTitle = forecast => HeadingHabit.KeyOf(DefaultTitle(forecast.Example, isNotes));

        // In a file with headings of its own, a kind's usual heading is the one that most of that kind stand under.
        bool hasDefaultTitles = kept.Count(forecast => PlaceOf(forecast) == defaultTitle(forecast)) * 2 > kept.Count;
        Dictionary<string, string?> usualTitles = kept.GroupBy(defaultTitle).ToDictionary(
            kind => kind.Key,
            kind => hasDefaultTitles ? kind.Key : kind.GroupBy(PlaceOf).OrderByDescending(same => same.Count()).First().Key);
        IEnumerable<Forecast> moved = kept.Where(forecast => PlaceOf(forecast)
            != (isNotes && forecast.Heading is { } learned ? HeadingHabit.KeyOf(learned) : usualTitles[defaultTitle(forecast)]));
        return [.. forecasts.Where(forecast => forecast.WasListed != wasShown(forecast)), .. moved];
    }

    private static string DefaultTitle(Example example, bool isNotes)
    {
        ChangeKind kind = example.Kind is ChangeKind.Performance or >= ChangeKind.Tests ? ChangeKind.Changed : example.Kind;
        return isNotes ? kind.ToString() : TypeCatalog.DefaultTitle(example.Change.Lead.Type);
    }
}

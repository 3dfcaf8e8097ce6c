using Lorax.Changelogs;
using Lorax.Configuration;

namespace Lorax.Learning;

/// <summary>
/// Recognises a section that Lorax wrote, and finds the lines that a person moved, deleted or unfolded in it.
/// The rest are Lorax's own guesses, and learning from those would only make it surer of its mistakes.
/// </summary>
internal static class Corrections
{
    // A section is taken for Lorax's own if this share of its lines has Lorax's words,
    // and this share of its changes stands where Lorax would put them.
    private const double LeastVerbatim = 0.9;
    private const double LeastUnedited = 0.75;

    // Corrections are few and deliberate.
    private const double Weight = 4;

    /// <returns>Null for a section that people wrote, or changed so much that it is theirs.</returns>
    public static List<Verdict>? Of(List<Forecast> forecasts)
    {
        List<Forecast> tied = forecasts.FindAll(forecast => forecast.Line is not null);
        int verbatim = tied.Count(forecast => Verbatim.Is(forecast.Line!, forecast.Example.Change));
        if (verbatim < LeastVerbatim * tied.Count)
        {
            return null;
        }

        // It may also be the list of every commit, which cites each by its hash.
        HashSet<Forecast> edited = Edited(forecasts, isNotes: true);
        if (tied.TrueForAll(forecast => forecast.Line!.Hashes.Count > 0))
        {
            HashSet<Forecast> editedInList = Edited(forecasts, isNotes: false);
            edited = editedInList.Count < edited.Count ? editedInList : edited;
        }

        List<Forecast> unedited = forecasts.FindAll(forecast => !edited.Contains(forecast));
        return unedited.Count < LeastUnedited * forecasts.Count
            ? null
            : [.. forecasts.Where(edited.Contains).Select(forecast => Correction(forecast, unedited))];
    }

    // What the corrected line shares with lines that were left standing in another place cannot be the cause.
    private static Verdict Correction(Forecast corrected, List<Forecast> unedited)
    {
        IEnumerable<Forecast> elsewhere = unedited.Where(other => other.Place != corrected.Place);
        HashSet<string> innocent = [.. elsewhere.SelectMany(other => other.Example.Traits, (_, trait) => trait.Key)];
        List<Trait> traits = corrected.Example.Traits.FindAll(trait => !innocent.Contains(trait.Key));
        return new(corrected, traits, Weight, IsCorrection: true);
    }

    private static HashSet<Forecast> Edited(List<Forecast> forecasts, bool isNotes)
    {
        bool WasWritten(Forecast forecast) => forecast.IsListed || !isNotes;

        // Each style has its own place for breaks.
        List<Forecast> kept = forecasts.FindAll(forecast =>
            forecast.WasListed && WasWritten(forecast) && !forecast.Example.Change.IsBreaking);
        return [.. forecasts.Where(forecast => forecast.WasListed != WasWritten(forecast)), .. Moved(kept, isNotes)];
    }

    private static IEnumerable<Forecast> Moved(List<Forecast> kept, bool isNotes)
    {
        ILookup<string, Forecast> byDefault = kept.ToLookup(forecast => DefaultPlace(forecast.Example, isNotes));
        int underDefault = byDefault.Sum(alike => alike.Count(forecast => forecast.Place == alike.Key));
        foreach (IGrouping<string, Forecast> alike in byDefault)
        {
            // In a file with headings of its own, a kind's usual heading is the one that most of that kind stand under.
            string? usual = underDefault * 2 > kept.Count ? alike.Key : CommonestPlace(alike);
            foreach (Forecast forecast in alike)
            {
                string? expected = isNotes && forecast.Heading is { } learned ? HeadingHabit.KeyOf(learned) : usual;
                if (forecast.Place != expected)
                {
                    yield return forecast;
                }
            }
        }
    }

    private static string? CommonestPlace(IEnumerable<Forecast> forecasts) =>
        forecasts.GroupBy(forecast => forecast.Place).OrderByDescending(same => same.Count()).First().Key;

    // Notes have Keep a Changelog's headings, and the list of every commit has one for each type.
    private static string DefaultPlace(Example example, bool isNotes)
    {
        bool hasOwnHeading = example.Kind is not (ChangeKind.Performance or >= ChangeKind.Tests);
        ChangeKind kind = hasOwnHeading ? example.Kind : ChangeKind.Changed;
        return HeadingHabit.KeyOf(isNotes ? kind.ToString() : TypeCatalog.DefaultTitle(example.Change.Lead.Type));
    }
}

using Lorax.Changelogs;

namespace Lorax.Learning;

/// <summary>Finds what people decided in one release's section.</summary>
internal static class Verdicts
{
    /// <param name="changelog">The name of the changelog's file.</param>
    public static List<Verdict> Of(ListedRelease section, List<Forecast> forecasts, string? changelog)
    {
        // With no line tied to anything, the section is prose or in another language, and its silences say nothing.
        if (!forecasts.Exists(forecast => forecast.Line is not null))
        {
            return [];
        }

        return Corrections.Of(forecasts) ?? Decisions(section, forecasts, changelog);
    }

    private static List<Verdict> Decisions(ListedRelease section, List<Forecast> forecasts, string? changelog)
    {
        // A line that is tied to nothing stands for some change, so each such line makes an absence less sure.
        HashSet<ListedLine?> tied = [.. forecasts.Select(forecast => forecast.Line)];
        List<ListedLine> bullets = section.Lines.FindAll(line => line.IsBullet);
        double untied = bullets.Count(line => !tied.Contains(line));
        double sureness = 1 - (untied / Math.Max(1, bullets.Count));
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
}

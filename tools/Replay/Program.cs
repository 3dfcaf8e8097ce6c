using Lorax;
using Lorax.Replay;

if (Options.Parse(args) is not { } options)
{
    Console.Error.WriteLine(Options.Usage);
    return 2;
}

List<Score> scores = [];
int failures = 0;
Console.WriteLine(Score.Header);
foreach (Source source in options.Sources)
{
    try
    {
        List<ReplayedRelease> releases = new ProjectReplay(source, options).Run();
        if (options.Show)
        {
            releases.ForEach(release => Console.WriteLine(release.Describe()));
        }

        var score = Score.Of(releases);
        scores.Add(score);
        Console.WriteLine(score.Row(source.Name));
    }
    catch (Exception problem) when (problem is LoraxException or IOException or InvalidDataException)
    {
        failures++;
        Console.Error.WriteLine($"{source.Name}: {problem.Message}");
    }
}

Console.WriteLine(Score.Mean(scores).Row($"Mean of {scores.Count} projects"));
return failures == 0 ? 0 : 1;

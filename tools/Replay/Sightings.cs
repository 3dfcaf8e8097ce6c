using Lorax.Learning;

namespace Lorax.Replay;

/// <summary>
/// Finds the pull requests that a reader sees in all that Lorax added, with or without their numbers. A file that has
/// cited nothing so far gets lines that cite nothing, and a tag inside the range gets a section of its own.
/// </summary>
internal static class Sightings
{
    public static HashSet<int> Of(Listing before, Listing after, List<Entry> entries)
    {
        List<ListedLine> lines =
        [
            .. from release in after.Releases
               where !before.Releases.Exists(old => old.Name == release.Name)
               from line in release.Lines
               where !line.IsFolded
               select line,
        ];
        return
        [
            .. from entry in entries
               where entry.PullRequest is not null && lines.Exists(line => StandsFor(line, entry))
               select entry.PullRequest!.Value,
        ];
    }

    private static bool StandsFor(ListedLine line, Entry entry)
    {
        if (line.Numbers.Contains(entry.PullRequest!.Value) || line.Hashes.Exists(entry.Commit.Hash.StartsWith))
        {
            return true;
        }

        // A label or a scope may stand before the title.
        List<string> title = Words.Of(entry.Summary);
        bool cites = line.Numbers.Count + line.Hashes.Count > 0;
        return !cites && title.Count > 1 && Words.Of(line.Text).TakeLast(title.Count).SequenceEqual(title);
    }
}

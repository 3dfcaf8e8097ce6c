using Lorax.Changelogs;
using Lorax.Files;
using Lorax.Rendering;
using Lorax.Text;
using Lorax.Updating;

namespace Lorax.Exporting;

/// <summary>What a Markdown file would lose if it were written afresh.</summary>
internal sealed class DroppedText(ChangelogExport export, ExportTarget target, IReadOnlyList<Entry> entries)
{
    private const int MaxNamed = 5;

    /// <returns>The loss in a few words; null if there is none.</returns>
    public static string? Describe(ChangelogDocument old, Changelog changelog, string newText)
    {
        List<string> releases = [.. old.Releases
            .Select(section => section.Heading)
            .Where(heading => !changelog.Releases.Any(heading.Names))
            .Select(heading => heading.Name)
            .OfType<string>()];
        if (releases.Count > 0)
        {
            string more = releases.Count > MaxNamed ? $" and {releases.Count - MaxNamed} more releases" : "";
            return string.Join(", ", releases.Take(MaxNamed)) + more;
        }

        return LostLines(old, newText, bullet => bullet.Hashes.Count > 0).Any() ? "text that a person wrote" : null;
    }

    /// <summary>
    /// Saves a copy beside the file, and names it, if the file has lines by people that git does not have.
    /// </summary>
    public void SaveIfLost(TextFile file, string newText)
    {
        var old = new ChangelogDocument(file.Text, target.Path);
        var history = new FileHistory(old, entries[0].Commit.Repository?.Path, export.Builder.Repository);
        HashSet<string> committed = [.. (history.IsInWorkTree ? history.LinesAt("HEAD") : null) ?? []];
        HashSet<string> kept = [.. committed, .. newText.Replace("\r\n", "\n").Split('\n')];
        bool IsSafe(Bullet bullet) => bullet.Lines.TrueForAll(line => kept.Contains(line.Text)) || IsLoraxs(bullet);

        if (LostLines(old, newText, IsSafe).All(line => committed.Contains(line.Text)))
        {
            return;
        }

        string path = FreePath();
        using (var copy = AtomicFile.Hold(path, export.Cancellation))
        {
            copy.Write(file.Encode(file.Text));
        }

        export.Reporter.Warn(
            PlainText.Line($"Git does not have all that '{target.Path}' held, so a copy is saved as '{path}'."));
    }

    // The lines of text that the new file lacks, apart from those of the bullets that can be made again.
    private static IEnumerable<Line> LostLines(ChangelogDocument old, string newText, Func<Bullet, bool> canBeMadeAgain)
    {
        HashSet<string> kept = [.. newText.Replace("\r\n", "\n").Split('\n')];
        IEnumerable<Line> generated = old.Releases
            .SelectMany(section => section.Bullets)
            .Where(canBeMadeAgain)
            .SelectMany(bullet => bullet.Lines);
        return old.Lines.Except(generated).Where(line =>
            line is { IsBlank: false, IsHeading: false, DefinedLabel: null }
                && !Bullet.IsScope(line)
                && !kept.Contains(line.Text));
    }

    private bool IsLoraxs(Bullet bullet) =>
        export.Builder.Repository is { } repository
        && EarlierWording.Matches(bullet.Text, [.. bullet.Hashes.Select(repository.Find).OfType<Commit>()]);

    // An earlier copy is never replaced.
    private string FreePath()
    {
        string path = target.Path + ".bak";
        for (int number = 2; File.Exists(path) || Directory.Exists(path); number++)
        {
            path = FormattableString.Invariant($"{target.Path}.{number}.bak");
        }

        return path;
    }
}

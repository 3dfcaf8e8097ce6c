using System.Text.RegularExpressions;
using Lorax.Configuration;
using Lorax.Files;
using Lorax.Text;
using Lorax.Versions;

namespace Lorax.Manifests;

/// <summary>Chooses the files that get a release's version, and writes it into their drafts.</summary>
/// <param name="package">The folder of the package that is released.</param>
internal sealed class VersionFiles(string root, string package, Settings settings, Reporter reporter)
{
    /// <summary>The project files that the release is to write.</summary>
    /// <param name="releases">
    /// The last releases and the coming one. A file that states one of them is the package's.
    /// </param>
    public List<ProjectFile> Choose(List<TagVersion> releases)
    {
        List<ProjectFile> usual = [.. ProjectFiles.UsualFiles(package).Select(ReadFound).OfType<ProjectFile>()];
        List<ProjectFile> further = [.. ProjectFiles.FurtherFiles(package).Select(ReadDoubtful).OfType<ProjectFile>()];
        List<ProjectFile> found = [.. usual, .. further];

        bool StatesARelease(ProjectFile file) =>
            TagVersion.Parse(file.Version!) is { } own
                && releases.Exists(release => release.ComparePrecedence(own) == 0);

        // With no file in step with the tags, the one in the likeliest place speaks for the package.
        // After a first release, one in a folder with some other name is more likely a helper with numbers of its own.
        List<ProjectFile> likely =
            further.FindAll(file => releases.Count == 1 || ProjectFiles.IsAmongSources(file.Path, package));
        string? stated = found.Exists(StatesARelease) ? null : Leading(usual, likely);
        List<ProjectFile> chosen = found.FindAll(file => StatesARelease(file) || file.Version == stated);
        foreach (ProjectFile other in found.Except(chosen))
        {
            reporter.Warn(PlainText.Line(
                $"'{other.Path}' is left alone, since its version {other.Version} is not the last release's. "
                + "Set it to true or false in \"versionFiles\" in lorax.json."));
        }

        IEnumerable<VersionFileRule> named =
            settings.VersionFileRules.Where(rule => rule is { Patterns: [], IsLeftAlone: false });
        return [.. chosen, .. named.Select(PathOf).Select(ReadNamed)];
    }

    public void Write(List<ProjectFile> projectFiles, VersionStamp stamp, FileDrafts drafts)
    {
        foreach (ProjectFile file in projectFiles)
        {
            file.Write(stamp, drafts, root);
        }

        foreach (VersionFileRule rule in settings.VersionFileRules)
        {
            foreach (Pattern pattern in rule.Patterns)
            {
                WriteMatches(PathOf(rule), pattern, stamp.Text, drafts);
            }
        }

        foreach (ProjectFile file in projectFiles)
        {
            file.Review(stamp, drafts, root, reporter);
        }
    }

    private static void WriteMatches(string path, Pattern pattern, string version, FileDrafts drafts)
    {
        TextFile file = drafts.Read(path);
        List<TextEdit> edits = [];
        Match NextMatch(Match last) => pattern.Match(file.Text, last.Index + last.Length);
        for (Match match = pattern.Match(file.Text, 0); match.Success; match = NextMatch(match))
        {
            Group place = PlaceOfVersion(match)
                ?? throw ManifestErrors.NoVersion(path, $"none of the groups of {pattern} holds a whole version");
            if (match.Length == 0 || place.Index < (edits.LastOrDefault()?.End ?? 0))
            {
                throw ManifestErrors.NoVersion(path, $"{pattern} matches empty text in it, or one place twice");
            }

            edits.Add(new(place.Index, place.Index + place.Length, version));
        }

        if (edits.Count == 0)
        {
            throw ManifestErrors.NoVersion(path, $"{pattern} matches nothing in it");
        }

        drafts.Edit(path, file, edits);
    }

    // Of several groups, the others hold the text around the version.
    private static Group? PlaceOfVersion(Match match) =>
        match.Groups.Cast<Group>().Skip(1).Where(group => group.Success).ToList() switch
        {
            [] => match,
            [var only] => only,
            var several => several.Find(group => Regex.IsMatch(group.Value, @"^[0-9]+\.[0-9][\w.+-]*$")),
        };

    private static ProjectFile ReadNamed(string path)
    {
        ProjectFile file = ProjectFile.Read(path)
            ?? throw ManifestErrors.NoVersion(path, "it has no pattern, and is no project file that Lorax reads");
        return file.Version is null
            ? throw ManifestErrors.NoVersion(path, "it states no version, or computes it")
            : file;
    }

    // 0.0.0-development and 9999.0.0 stand in for a version that the build puts there.
    private static bool IsPlaceholder(string version) =>
        Regex.IsMatch(version, @"^(0(\.0)+($|[-+a-z]|\.[a-z])|9{3,}\.)", RegexOptions.CultureInvariant);

    private string? Leading(List<ProjectFile> usual, List<ProjectFile> further) => usual.Count > 0
        ? ProjectFiles.VersionAmong(usual.Where(file => file.Folder == usual[0].Folder), root)
        : ProjectFiles.VersionAmong(further, root);

    private string PathOf(VersionFileRule rule)
    {
        string? home = Path.GetDirectoryName(settings.Path);
        string folder = home is not null && Folders.Contains(root, home) ? home : package;
        return Path.GetFullPath(Path.Combine(folder, rule.Path.Replace('\\', '/')));
    }

    // Null for a file that the settings decide on, and for one with no version to write.
    private ProjectFile? ReadFound(string path)
    {
        bool isDecided = settings.VersionFileRules
            .Any(rule => rule.Patterns.Count == 0 && Folders.AreSame(PathOf(rule), path));
        if (isDecided || ProjectFile.Read(path) is not { } file)
        {
            return null;
        }

        if (WhyLeftAlone(file) is { } reason)
        {
            reporter.Explain(PlainText.Line($"Left '{path}' alone: {reason}."));
            return null;
        }

        return file;
    }

    // A file away from the usual places may be a template or a sample, so a fault in it does not stop the release.
    private ProjectFile? ReadDoubtful(string path)
    {
        try
        {
            return ReadFound(path);
        }
        catch (LoraxException problem)
        {
            reporter.Warn(problem.Message);
            return null;
        }
    }

    private string? WhyLeftAlone(ProjectFile file)
    {
        if (file.Version is null)
        {
            return "it states no version, or computes it";
        }

        if (IsPlaceholder(file.Version))
        {
            return $"{file.Version} is a placeholder";
        }

        return file.ComputedBy(root) is { } tool ? $"{tool} computes its version" : null;
    }
}

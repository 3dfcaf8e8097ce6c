using Lorax.Files;
using Lorax.Manifests;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace Lorax.Releasing;

/// <summary>
/// The plan of the release that is under way, kept in the git directory so that it outlasts a kill.
/// While one run holds the journal, any other waits.
/// </summary>
internal sealed class ReleaseJournal : IDisposable
{
    private readonly string _root;
    private readonly string _path;
    private readonly AtomicFile _file;

    public ReleaseJournal(WorkTree tree, CancellationToken cancellation)
    {
        _root = tree.Root;
        _path = Path.Combine(tree.GitDirectory, "lorax-release.json");
        _file = AtomicFile.Hold(_path, cancellation);
    }

    public void Write(ReleasePlan plan)
    {
        var json = new JObject
        {
            ["start"] = plan.Start,
            ["tag"] = plan.Tag,
            ["version"] = plan.Version,
            ["lastStage"] = plan.LastStage.ToString(),
            ["previous"] = plan.Previous,
            ["reason"] = plan.Reason,
            ["notes"] = plan.Notes,
            ["files"] = new JArray(plan.Files.Select(ToJson)),
        };
        _file.Write(TextFile.New().Encode(json.ToString()));
    }

    /// <summary>The plan of a run that did not come to its end; null when there is none.</summary>
    public ReleasePlan? Read()
    {
        if (!File.Exists(_path))
        {
            return null;
        }

        try
        {
            StreamReader text = BusyFile.Retry(() => File.OpenText(_path), CancellationToken.None);
            using var reader = new JsonTextReader(text) { DateParseHandling = DateParseHandling.None };
            var json = JObject.Load(reader);
            var lastStage = (ReleaseStage)Enum.Parse(typeof(ReleaseStage), Text(json, "lastStage"));
            return new(Text(json, "start"), Text(json, "tag"), Text(json, "version"), lastStage)
            {
                Previous = (string?)json["previous"],
                Reason = Text(json, "reason"),
                Notes = Text(json, "notes"),
                Files = [.. (json["files"] ?? new JArray()).Cast<JObject>().Select(ToFile)],
            };
        }
        catch (Exception problem)
            when (problem is JsonException or FormatException or ArgumentException
                or InvalidCastException or IOException)
        {
            throw ReleaseErrors.JournalDamaged(_path, problem);
        }
    }

    public void Clear() => BusyFile.Delete(_path);

    public void Dispose() => _file.Dispose();

    private static string Text(JObject json, string key) =>
        (string?)json[key] ?? throw new FormatException($"It has no {key}.");

    private static JObject ToJson(PlannedFile file) => new()
    {
        ["name"] = file.Name,
        ["isIgnored"] = file.IsIgnored,
        ["before"] = file.Draft.Before is null ? null : Convert.ToBase64String(file.Draft.Before),
        ["after"] = Convert.ToBase64String(file.Draft.After),
    };

    private PlannedFile ToFile(JObject json)
    {
        string name = Text(json, "name");
        string path = Path.GetFullPath(Path.Combine(_root, name));
        byte[]? before = (string?)json["before"] is { } encoded ? Convert.FromBase64String(encoded) : null;
        var draft = new FileDraft(path, before, Convert.FromBase64String(Text(json, "after")));
        return Folders.Contains(_root, path)
            ? new(name, draft, (bool?)json["isIgnored"] ?? false)
            : throw new FormatException("It names a file outside the repository.");
    }
}

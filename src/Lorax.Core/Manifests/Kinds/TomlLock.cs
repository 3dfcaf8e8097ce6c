using Lorax.Files;

namespace Lorax.Manifests;

/// <summary>A lock file that is an array of <c>[[package]]</c> tables, as Cargo and uv write one.</summary>
internal static class TomlLock
{
    /// <summary>Edits the nearest lock file with this name, if there is one and it lists the project.</summary>
    /// <param name="editsOf">Gives the edits for one <c>[[package]]</c> table and the file's text.</param>
    public static void Edit(
        string name,
        string folder,
        string root,
        FileDrafts drafts,
        Func<DataNode, string, IEnumerable<TextEdit>> editsOf)
    {
        string? path = Folders.Upwards(folder, root)
            .Select(above => Path.Combine(above, name))
            .FirstOrDefault(File.Exists);
        if (path is null)
        {
            return;
        }

        TextFile file = drafts.Read(path);
        List<DataNode> packages = TomlData.Parse(file.Text, path)["package"]?.Items ?? [];
        List<TextEdit> edits = [.. packages.SelectMany(package => editsOf(package, file.Text))];
        if (edits.Count > 0)
        {
            drafts.Edit(path, file, edits);
        }
    }
}

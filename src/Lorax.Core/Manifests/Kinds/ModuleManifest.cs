using System.Text.RegularExpressions;
using Lorax.Files;
using Lorax.Text;

namespace Lorax.Manifests;

/// <summary>A PowerShell module's <c>.psd1</c> file.</summary>
internal sealed class ModuleManifest : ProjectFile
{
    private readonly PowerShellData _data;

    private ModuleManifest(string path, TextFile source, PowerShellData data)
        : base(path, source) => _data = data;

    public override string? Version
    {
        get
        {
            string? number = IfLiteral(Root["ModuleVersion"]!.Text?.Trim());
            return WithLabel(number, GalleryData?["Prerelease"]?.Text?.Trim().TrimStart('-'));
        }
    }

    private DataNode Root => _data.Root;

    private DataNode? GalleryData => Root["PrivateData"]?["PSData"];

    /// <summary>Null for any other data file, such as a list of dependencies or an analyzer's settings.</summary>
    public static ModuleManifest? ParseIfManifest(string path, TextFile source)
    {
        PowerShellData? data = source.Text.ContainsIgnoreCase("ModuleVersion")
            ? PowerShellData.Parser?.Invoke(source.Text, path)
            : null;
        return data?.Root["ModuleVersion"] is null ? null : new(path, source, data);
    }

    // Modules that GitVersion numbers keep 0.0.1 in their source.
    public override string? ComputedBy(string root) =>
        Version == "0.0.1" && File.Exists(System.IO.Path.Combine(root, "GitVersion.yml")) ? "GitVersion" : null;

    public override void Write(VersionStamp stamp, FileDrafts drafts, string root)
    {
        List<TextEdit> edits = [SetValue(Root["ModuleVersion"]!, stamp.Number)];
        if (LabelEdit(GalleryLabel(stamp)) is { } label)
        {
            edits.Add(label);
        }

        if (GalleryData?["ReleaseNotes"] is { } notes && !IsComputed(notes) && stamp.Notes.Length > 0)
        {
            bool wasHereString = Text.StartsAt("@'", notes.Start) || Text.StartsAt("@\"", notes.Start);
            edits.Add(new(notes.Start, notes.End, ManifestNotes.Literal(stamp, Source, wasHereString)));
        }

        drafts.Edit(Path, Source, edits);
    }

    // The Gallery takes letters, digits and hyphens, so rc.1 becomes rc1.
    private string GalleryLabel(VersionStamp stamp) => stamp.Label.Length > 0 && stamp.Numbers.Count > 3
        ? throw ManifestErrors.CannotHold(Path, stamp.Text, "a module's pre-release has three numbers")
        : stamp.Label.Replace(".", "").Replace("_", "");

    private bool IsComputed(DataNode value) =>
        value.Text is null && !value.Items.Exists(item => item.Text is not null) && !Text.StartsAt("@()", value.Start);

    private TextEdit SetValue(DataNode old, string value)
    {
        char quote = Text[old.Start] == '"' ? '"' : '\'';
        return new(old.Start, old.End, quote + value + quote);
    }

    private TextEdit? LabelEdit(string label)
    {
        if (GalleryData?["Prerelease"] is { } old)
        {
            return IsComputed(old) || old.Text == label ? null : SetValue(old, label);
        }

        if (label.Length == 0)
        {
            return null;
        }

        string pair = $"Prerelease = '{label}'";
        if (GalleryData is { } gallery)
        {
            return Uncomment(gallery, pair) ?? AddKey(gallery, pair);
        }

        return Root["PrivateData"] is { } privateData
            ? AddKey(privateData, $"PSData = @{{ {pair} }}")
            : AddKey(Root, $"PrivateData = @{{ PSData = @{{ {pair} }} }}");
    }

    // New-ModuleManifest writes the key as a comment on a line of its own.
    private TextEdit? Uncomment(DataNode table, string pair)
    {
        DataNode? comment = _data.Comments.FirstOrDefault(comment =>
            IsBetweenKeys(comment, table)
            && SourceLines.LineBreakBefore(Text, comment.Start) is not null
            && Regex.IsMatch(comment.Text!.ToLowerInvariant(), @"^#\s*prerelease\s*=\s*(['""])[\w.-]*\1\s*$"));
        return comment is null ? null : new(comment.Start, comment.Start + comment.Text!.TrimEnd().Length, pair);
    }

    private static bool IsBetweenKeys(DataNode comment, DataNode table) =>
        comment.Start > table.Start && comment.Start < table.End
        && !table.Keys.Values.Any(value => comment.Start > value.KeyStart && comment.Start < value.End);

    // The key goes first, where it cannot come between another key and the comment that describes it.
    private TextEdit AddKey(DataNode table, string pair)
    {
        if (!Text.StartsAt("@{", table.Start) || Text[table.End - 1] != '}')
        {
            throw ManifestErrors.CannotHold(Path, "with its label", "its PrivateData or PSData is no hashtable");
        }

        int open = table.Start + "@{".Length;
        bool opensLine = Text.At(Text.SkipSpaces(open)) is '\r' or '\n';
        int firstKey = table.Keys.Count > 0 ? table.Keys.Values.Min(value => value.KeyStart) : table.End - 1;
        return opensLine && SourceLines.LineBreakBefore(Text, firstKey) is { } lineBreak
            ? TextEdit.Insert(Text.SkipSpaces(open), lineBreak + pair)
            : TextEdit.Insert(open, $" {pair};");
    }
}

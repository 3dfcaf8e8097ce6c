using Lorax.Files;
using Lorax.Text;

namespace Lorax.Manifests;

/// <summary>A .NET project, or the <c>Directory.Build.props</c> that several share.</summary>
internal sealed class DotNetProject(string path, TextFile source) : ProjectFile(path, source)
{
    // These packages set the version during the build, from the tags or the height of the history.
    private static readonly string[] Versioners =
        ["MinVer", "Nerdbank.GitVersioning", "GitVersion.MsBuild", "GitVersionTask"];
    private static readonly string[] SharedFiles =
        ["Directory.Build.props", "Directory.Build.targets", "Directory.Packages.props"];

    private readonly MsBuildData _data = MsBuildData.Parse(source.Text, path);

    public override string? Version => UsesPrefix
        ? WithLabel(Literal(_data["VersionPrefix"]), _data["VersionSuffix"]?.Value)
        : Literal(_data["Version"]);

    // The SDK makes Version of the prefix and the suffix, unless the project has its own.
    private bool UsesPrefix =>
        _data["Version"] is not { Value.Length: > 0 } version || version.Value.ContainsIgnoreCase("$(VersionPrefix)");

    public override string? ComputedBy(string root)
    {
        IEnumerable<MsBuildData> shared =
            from folder in Folders.Upwards(Folder, root)
            from name in SharedFiles
            let path = System.IO.Path.Combine(folder, name)
            where File.Exists(path)
            select MsBuildData.Parse(TextFile.Read(path, "ProjectFile", FileDrafts.MaxBytes).Text, path);
        return shared.Prepend(_data).SelectMany(data => Versioners.Where(data.Packages.Contains)).FirstOrDefault();
    }

    public override void Write(VersionStamp stamp, FileDrafts drafts, string root)
    {
        if (!UsesPrefix)
        {
            drafts.Edit(Path, Source, [SetValue(_data["Version"]!, stamp.Full)]);
            return;
        }

        MsBuildProperty prefix = _data["VersionPrefix"]!;
        drafts.Edit(Path, Source, [SetValue(prefix, stamp.Number), .. SuffixEdits(prefix, stamp.Label)]);
    }

    private static string? Literal(MsBuildProperty? property) =>
        property is { ValueStart: >= 0 } ? IfLiteral(property.Value) : null;

    private static TextEdit SetValue(MsBuildProperty property, string value) =>
        new(property.ValueStart, property.ValueStart + property.Value.Length, value);

    private IEnumerable<TextEdit> SuffixEdits(MsBuildProperty prefix, string label)
    {
        MsBuildProperty? suffix = _data["VersionSuffix"];
        if (suffix is { Value.Length: > 0 })
        {
            bool isLiteral = suffix.ValueStart >= 0 && IfLiteral("0-" + suffix.Value) is not null;
            return isLiteral ? [SetValue(suffix, label)] : [];
        }

        if (label.Length == 0)
        {
            return [];
        }

        if (suffix is null)
        {
            string lineBreak = SourceLines.LineBreakBefore(Text, prefix.Start) ?? "";
            return [TextEdit.Insert(prefix.End, $"{lineBreak}<VersionSuffix>{label}</VersionSuffix>")];
        }

        return [Fill(suffix, label)];
    }

    // The element is <Name></Name> or <Name />, perhaps with attributes.
    private TextEdit Fill(MsBuildProperty empty, string value)
    {
        if (Text[empty.End - 2] == '/')
        {
            int tagEnd = empty.Start + Text.Substring(empty.Start, empty.End - 2 - empty.Start).TrimEnd().Length;
            return new(tagEnd, empty.End, $">{value}</{empty.Name}>");
        }

        // MSBuild would keep white space as a part of the value.
        int close = Text.LastIndexOf('<', empty.End - 1);
        return new(Text.LastIndexOf('>', close) + 1, close, value);
    }
}

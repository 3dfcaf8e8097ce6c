using System.Xml;
using Lorax.Text;

namespace Lorax.Manifests;

/// <summary>A property in one of a project's own property groups, with its place in the text.</summary>
/// <param name="Start">The index of its <c>&lt;</c>.</param>
/// <param name="End">The index after its last <c>&gt;</c>.</param>
/// <param name="ValueStart">
/// Where the value is written; negative when it is empty, or is not written as it reads.
/// </param>
internal sealed record MsBuildProperty(string Name, string Value, int Start, int End, int ValueStart);

/// <summary>The properties that an MSBuild file always sets, and the packages that it names.</summary>
internal sealed class MsBuildData
{
    private readonly Dictionary<string, MsBuildProperty> _properties = new(StringComparer.OrdinalIgnoreCase);
    private readonly string _text;
    private readonly SourceLines _lines;
    private readonly XmlReader _reader;

    private MsBuildData(string text, XmlReader reader) => (_text, _lines, _reader) = (text, new(text), reader);

    public HashSet<string> Packages { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The definition that is in force when no condition holds.</summary>
    public MsBuildProperty? this[string name] => _properties.TryGetValue(name, out var property) ? property : null;

    private int Index => _lines.IndexOf(((IXmlLineInfo)_reader).LineNumber, ((IXmlLineInfo)_reader).LinePosition);

    private string Condition => _reader.GetAttribute("Condition")?.Replace(" ", "") ?? "";

    public static MsBuildData Parse(string text, string path)
    {
        var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null };
        try
        {
            using var reader = XmlReader.Create(new StringReader(text), settings);
            var data = new MsBuildData(text, reader);
            data.ReadProject();
            return data;
        }
        catch (XmlException problem)
        {
            throw ManifestErrors.Invalid(path, problem.LineNumber, problem.Message);
        }
    }

    private void ReadProject()
    {
        // Null outside a property group. Groups inside a target or a <Choose> are deeper, and are passed over.
        string? groupCondition = null;
        while (_reader.Read())
        {
            if (_reader.NodeType != XmlNodeType.Element)
            {
                continue;
            }

            if (_reader.Depth == 1)
            {
                groupCondition = _reader.LocalName == "PropertyGroup" ? Condition : null;
            }
            else if (_reader.Depth == 2 && groupCondition is not null)
            {
                ReadProperty(groupCondition);
            }
            else if (_reader.LocalName is "PackageReference" or "GlobalPackageReference")
            {
                Packages.Add(_reader.GetAttribute("Include") ?? "");
            }
        }
    }

    private void ReadProperty(string groupCondition)
    {
        string name = _reader.LocalName;
        bool applies = Holds(groupCondition, name) && Holds(Condition, name);
        int start = Index - 1;
        int valueStart = -1;
        string value = "";
        if (!_reader.IsEmptyElement)
        {
            (value, valueStart) = ReadValue();
        }

        if (applies)
        {
            _properties[name] = new(name, value, start, EndOfTag(), valueStart);
        }
    }

    // '$(Version)' == '' gives a default that the command line can overrule. Without one, it is what the project has.
    private bool Holds(string condition, string name)
    {
        bool isDefault = condition.Equals($"'$({name})'==''", StringComparison.OrdinalIgnoreCase);
        return condition.Length == 0 || (isDefault && this[name] is null or { Value: "" });
    }

    // Leaves the reader on the property's end tag.
    private (string Value, int Start) ReadValue()
    {
        List<string> pieces = [];
        int start = -1;
        while (_reader.Read() && _reader.Depth > 2)
        {
            if (_reader.NodeType is XmlNodeType.Text or XmlNodeType.CDATA)
            {
                pieces.Add(_reader.Value);
                start = _text.SkipWhile(Index, char.IsWhiteSpace);
            }
        }

        string value = string.Concat(pieces).Trim();
        return (value, pieces.Count == 1 && value.Length > 0 && _text.StartsAt(value, start) ? start : -1);
    }

    // A > may stand in an attribute's value.
    private int EndOfTag()
    {
        int at = Index;
        while (_text[at] != '>')
        {
            at = (_text[at] is '"' or '\'' ? _text.IndexOf(_text[at], at + 1) : at) + 1;
        }

        return at + 1;
    }
}

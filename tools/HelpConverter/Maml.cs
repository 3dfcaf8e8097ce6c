using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Lorax.HelpConverter;

/// <summary>Writes the XML that Get-Help reads.</summary>
internal static partial class Maml
{
    private static readonly XNamespace Root = "http://msh";
    private static readonly XNamespace Text = "http://schemas.microsoft.com/maml/2004/10";
    private static readonly XNamespace Cmd = "http://schemas.microsoft.com/maml/dev/command/2004/10";
    private static readonly XNamespace Dev = "http://schemas.microsoft.com/maml/dev/2004/10";

    public static XDocument Document(IEnumerable<XElement> commands) =>
        new(new XElement(Root + "helpItems", new XAttribute("schema", "maml"), commands));

    public static XElement Command(Page page)
    {
        string name = page.Setting("title");
        Parameter[] parameters =
            [.. page["PARAMETERS"].Split(3).Where(part => part.Title != "CommonParameters").Select(Parameter.Read)];
        IEnumerable<string> sets = page["SYNTAX"].Split(3).Select(set => set.Title.Replace(" (Default)", ""));
        IEnumerable<LinkInline> links =
            page["RELATED LINKS"].Blocks.SelectMany(block => block.Descendants<LinkInline>());
        return new XElement(
            Cmd + "command",
            // Get-Help goes by these prefixes, not by the namespaces.
            new XAttribute(XNamespace.Xmlns + "maml", Text),
            new XAttribute(XNamespace.Xmlns + "command", Cmd),
            new XAttribute(XNamespace.Xmlns + "dev", Dev),
            new XElement(
                Cmd + "details",
                new XElement(Cmd + "name", name),
                new XElement(Cmd + "verb", name.Split('-')[0]),
                new XElement(Cmd + "noun", name.Split('-')[^1]),
                Description(page["SYNOPSIS"].Blocks)),
            Description(page["DESCRIPTION"].Blocks),
            new XElement(Cmd + "syntax", sets.Select(set => Syntax(name, set, parameters))),
            new XElement(Cmd + "parameters", parameters.Select(one => ParameterElement(one, one.ParameterSets))),
            new XElement(Cmd + "inputTypes", page["INPUTS"].Split(3).Select(type => Type("inputType", type))),
            new XElement(Cmd + "returnValues", page["OUTPUTS"].Split(3).Select(type => Type("returnValue", type))),
            new XElement(Text + "alertSet", new XElement(Text + "alert", Paragraphs(page["NOTES"].Blocks))),
            new XElement(Cmd + "examples", page["EXAMPLES"].Split(3).Select(Example)),
            new XElement(Cmd + "relatedLinks", links.Select(Link)));
    }

    private static IEnumerable<XElement> Paragraphs(IEnumerable<Block> blocks) =>
        blocks.Select(block => Paragraph(PlainText.Of(block)));

    private static XElement Paragraph(string text) => new(Text + "para", text);

    private static XElement Description(IEnumerable<Block> blocks) => new(Text + "description", Paragraphs(blocks));

    private static XElement Syntax(string command, string set, Parameter[] parameters) => new(
        Cmd + "syntaxItem",
        new XElement(Text + "name", command),
        from parameter in parameters
        from place in parameter.ParameterSets
        where !parameter.DontShow && (place.Name == set || place.Name == Membership.EverySet)
        orderby Position(place), !place.IsRequired
        select ParameterElement(parameter, [place]));

    private static int Position(Membership place) =>
        place.Position == "Named" ? int.MaxValue : int.Parse(place.Position, CultureInfo.InvariantCulture);

    private static XElement ParameterElement(Parameter parameter, List<Membership> places)
    {
        string type = Namespace().Replace(parameter.Type, "");
        string piped = string.Join(", ", new[]
        {
            places.Exists(place => place.ValueFromPipeline) ? "ByValue" : null,
            places.Exists(place => place.ValueFromPipelineByPropertyName) ? "ByPropertyName" : null,
        }.OfType<string>());
        bool isSwitch = type == "SwitchParameter";
        string implicitDefault = isSwitch ? "False" : "None";
        var choices = new XElement(Cmd + "parameterValueGroup", parameter.AcceptedValues.Select(Value));
        return new XElement(
            Cmd + "parameter",
            new XAttribute("required", places.TrueForAll(place => place.IsRequired)),
            new XAttribute("globbing", parameter.SupportsWildcards),
            new XAttribute("pipelineInput", piped.Length == 0 ? "False" : $"True ({piped})"),
            new XAttribute("position", places[0].Position.ToLowerInvariant()),
            new XAttribute("aliases", parameter.Aliases.Count == 0 ? "none" : string.Join(", ", parameter.Aliases)),
            new XElement(Text + "name", parameter.Name),
            Description(parameter.Description),
            choices.HasElements ? choices : null,
            isSwitch ? null : Value(type),
            new XElement(Dev + "type", new XElement(Text + "name", parameter.Type)),
            new XElement(Dev + "defaultValue", parameter.DefaultValue is [_, ..] value ? value : implicitDefault));
    }

    private static XElement Value(string text) =>
        new(Cmd + "parameterValue", new XAttribute("required", true), text);

    private static XElement Type(string element, Section section) => new(
        Cmd + element,
        new XElement(Dev + "type", new XElement(Text + "name", section.Title)),
        Description(section.Blocks));

    private static XElement Example(Section section)
    {
        Block[] before = [.. section.Blocks.TakeWhile(block => block is not FencedCodeBlock)];
        if (before.Length == section.Blocks.Count)
        {
            throw new InvalidDataException($"'{section.Title}' has no code.");
        }

        // Get-Help trims the remarks, so output that opens them cannot be indented.
        IEnumerable<string> remarks = section.Blocks.Skip(before.Length + 1)
            .Select((block, i) => i == 0 && block is CodeBlock output ? output.Lines.ToString() : PlainText.Of(block));

        // It puts nothing between the introduction and the code, nor between remarks.
        // It ends a line at each empty paragraph.
        XElement? remarksParagraph = remarks.Any() ? Paragraph(string.Join("\n\n", remarks)) : null;
        return new XElement(
            Cmd + "example",
            new XElement(Text + "title", $"--- {section.Title} ---"),
            new XElement(Text + "introduction", before.Select(block => Paragraph(PlainText.Of(block) + "\n\n"))),
            new XElement(Dev + "code", ((FencedCodeBlock)section.Blocks[before.Length]).Lines.ToString()),
            new XElement(Dev + "remarks", remarksParagraph, new XElement(Text + "para")));
    }

    private static XElement Link(LinkInline link) => new(
        Text + "navigationLink",
        new XElement(Text + "linkText", PlainText.Label(link)),
        new XElement(Text + "uri", PlainText.WebAddress(link)));

    [GeneratedRegex(@"(\w+\.)+")]
    private static partial Regex Namespace();
}

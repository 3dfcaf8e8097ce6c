using Markdig;
using Markdig.Extensions.Yaml;
using Markdig.Syntax;
using YamlDotNet.Serialization;

namespace Lorax.HelpConverter;

/// <summary>A heading, and the blocks under it.</summary>
internal sealed record Section(string Title, IReadOnlyList<Block> Blocks)
{
    public IEnumerable<Section> Split(int level) =>
        from index in Enumerable.Range(0, Blocks.Count)
        where Blocks[index] is HeadingBlock heading && heading.Level == level
        let body = Blocks.Skip(index + 1).TakeWhile(block => block is not HeadingBlock next || next.Level > level)
        select new Section(PlainText.Of(((HeadingBlock)Blocks[index]).Inline), [.. body]);
}

/// <summary>One Markdown page: its front matter and its sections.</summary>
internal sealed class Page
{
    private static readonly MarkdownPipeline Pipeline =
        new MarkdownPipelineBuilder().UseYamlFrontMatter().UsePipeTables().Build();

    private readonly Dictionary<string, string> _frontMatter;

    public Page(string markdown)
    {
        MarkdownDocument document = Markdown.Parse(markdown, Pipeline);
        _frontMatter = document.FirstOrDefault() is YamlFrontMatterBlock yaml
            ? ReadYaml<Dictionary<string, string>>(yaml)
            : [];
        var whole = new Section("", [.. document.Where(IsShown)]);
        Sections = [.. whole.Split(2)];
    }

    public IReadOnlyList<Section> Sections { get; }

    public Section this[string title] =>
        Sections.FirstOrDefault(section => section.Title == title)
        ?? throw new InvalidDataException($"The section '## {title}' is missing.");

    /// <summary>Refuses a key that <typeparamref name="T"/> lacks, where PlatyPS would silently drop it.</summary>
    public static T ReadYaml<T>(CodeBlock block) => new Deserializer().Deserialize<T>(block.Lines.ToString());

    public string Setting(string key) =>
        _frontMatter.GetValueOrDefault(key) ?? throw new InvalidDataException($"The front matter has no '{key}'.");

    private static bool IsShown(Block block) =>
        block is not (LinkReferenceDefinitionGroup or HtmlBlock { Type: HtmlBlockType.Comment });
}

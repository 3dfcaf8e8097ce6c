using Lorax.Changelogs;
using Lorax.Files;
using Lorax.Text;
using Newtonsoft.Json.Linq;
using Scriban;
using Scriban.Parsing;
using Scriban.Runtime;
using Scriban.Syntax;

namespace Lorax.Rendering;

/// <summary>A user's Scriban template over the JSON model. It can read no file and reach no .NET object.</summary>
internal sealed class ChangelogTemplate
{
    public const int MaxBytes = 1 << 20;
    public const int MaxTurns = 1_000_000;
    public const int TurnsPerEntry = 100;
    public const int MaxOutput = 1 << 28;

    // The turn limit is per loop, so it misses a function that calls itself twice.
    private static readonly TimeSpan TimeLimit = TimeSpan.FromSeconds(30);

    private static readonly string[] LimitPhrases =
        ["iteration limit", "depth limit", "exceeds OutputLimit", "exceeds LoopLimit", " LimitToString `"];

    private readonly string _path;
    private readonly Template _template;

    public ChangelogTemplate(string text, string path)
    {
        _path = path;
        _template = Template.Parse(text, path);
        if (_template.Messages.FirstOrDefault(message => message.Type == ParserMessageType.Error) is { } problem)
        {
            throw Refusal("InvalidTemplate", ErrorKind.InvalidData, problem.Span, problem.Message);
        }
    }

    public static ChangelogTemplate Load(string path) => new(TextFile.ReadUnicode(path, "Template", MaxBytes), path);

    public string Render(Changelog changelog, Projects projects, CancellationToken cancellation)
    {
        int entries = changelog.Releases.Sum(release => release.Folded.Count + release.Sections.Sum(section => section.Changes.Count));
        using var clock = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var globals = (ScriptObject)ToScript(JsonFormat.Model(changelog, projects))!;
        globals.Import("markdown", (string? text) => string.Join("\n", MarkdownDetails.Render(text ?? "", null)));
        var context = new TemplateContext
        {
            StrictVariables = true,
            EnableRelaxedMemberAccess = false,
            LoopLimit = (int)Math.Min(int.MaxValue, MaxTurns + ((long)TurnsPerEntry * entries)),
            LimitToString = MaxOutput,
            OnStringLimit = ScriptLimitBehavior.Throw,
            OnOutputLimit = ScriptLimitBehavior.Throw,
            RegexTimeOut = Pattern.TimeLimit,
            NewLine = "\n",
            CancellationToken = clock.Token,
        };
        context.PushGlobal(globals);
        clock.CancelAfter(TimeLimit + TimeSpan.FromMilliseconds(entries));
        try
        {
            return _template.Render(context);
        }
        catch (ScriptRuntimeException problem)
        {
            cancellation.ThrowIfCancellationRequested();
            string cause = clock.IsCancellationRequested
                ? $"The template is still running after {TimeLimit.TotalSeconds} seconds."
                : problem.OriginalMessage;
            throw clock.IsCancellationRequested || IsAboutALimit(cause)
                ? Refusal("TemplateLimitExceeded", ErrorKind.LimitExceeded, problem.Span, cause)
                : Refusal("InvalidTemplate", ErrorKind.InvalidData, problem.Span, cause);
        }
    }

    // Scriban has one type for all errors.
    // Its words for a limit have spaces, so no name from a template can match them.
    private static bool IsAboutALimit(string message) => Array.Exists(LimitPhrases, message.Contains);

    private static object? ToScript(JToken token)
    {
        // The template's own text may be meant for a CI runner, but a commit's never is.
        if (token is JValue { Value: string text })
        {
            return CiLog.Inert(text);
        }

        if (token is not JObject table)
        {
            return token is JArray list ? new ScriptArray(list.Select(ToScript)) : ((JValue)token).Value;
        }

        var result = new ScriptObject();
        foreach (JProperty property in table.Properties())
        {
            result[property.Name] = ToScript(property.Value);
        }

        return result;
    }

    private LoraxException Refusal(string id, ErrorKind kind, SourceSpan span, string cause)
    {
        int line = Math.Max(span.Start.Line, 0) + 1;
        int column = Math.Max(span.Start.Column, 0) + 1;
        return new(id, kind, PlainText.Line($"{_path}, line {line}, column {column}: {cause}"), _path);
    }
}

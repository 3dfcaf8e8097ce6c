using System.Collections;
using System.Globalization;
using System.Management.Automation;
using Lorax.Commands.Recovery;
using Lorax.Git;
using Lorax.History;
using Lorax.Text;

namespace Lorax.Commands.Changelogs;

/// <summary>
/// Reads what is piped in: Lorax's own objects, their copies from another process, strings, and anything with a
/// <c>Message</c>.
/// </summary>
internal sealed class PipelineInput
{
    private readonly Dictionary<string, RepositoryContext?> _repositories = [];

    /// <summary>Each item as a <see cref="Commit"/> or an <see cref="Entry"/>.</summary>
    public IEnumerable<object> Read(object? input) => Values.Unwrap(input) switch
    {
        null => [],
        Commit commit => [commit],
        Entry entry => [entry],
        string text when IsFinishedChangelog(text) => throw Errors.InvalidInput(
            "A finished changelog was piped in. Leave ConvertTo-Changelog out: this command takes commits or entries.",
            text),
        string message => [new Commit(message)],
        IEnumerable list and not IDictionary => list.Cast<object?>().SelectMany(Read),
        _ => [FromProperties(input!)],
    };

    private static bool IsFinishedChangelog(string text)
    {
        text = text.Replace("\r\n", "\n").Replace('\r', '\n');
        return text.StartsAt("# ") && text.Contains("\n\n## ") && text.Contains("\n\n- ");
    }

    private static object? Property(object? value, string name) =>
        Values.Unwrap(value) is IDictionary table ? table[name] : PSObject.AsPSObject(value).Properties[name]?.Value;

    private static string? Text(object value, string name) => Property(value, name)?.ToString();

    private static T? Converted<T>(object value, string name) => Convert<T>(Property(value, name), name);

    private static T? Convert<T>(object? property, string name)
    {
        if (property is null or "")
        {
            return default;
        }

        return LanguagePrimitives.TryConvertTo(property, CultureInfo.InvariantCulture, out T converted)
            ? converted
            : throw Errors.InvalidInput($"The input's {name}, '{property}', has the wrong type.", property);
    }

    private static DateTimeOffset? Date(object value, string name)
    {
        // A copy from another process is rebuilt from its parts, because its text is in the sender's culture.
        if (Property(value, name) is PSObject { BaseObject: PSCustomObject } copy
            && Property(copy, "Ticks") is long ticks
            && Property(copy, "Offset") is TimeSpan offset)
        {
            return new(ticks, offset);
        }

        return Converted<DateTimeOffset?>(value, name);
    }

    private static string Message(object value) => Text(value, "Message") ?? throw Errors.InvalidInput(
        $"A {Values.Unwrap(value)!.GetType().Name} with no Message was piped in. "
            + "Give commits, entries, strings, or objects that have a Message.",
        value);

    // A hash goes into links with no escaping, so it must be nothing but digits.
    private static string Hash(object value)
    {
        string hash = Text(value, "Hash") ?? "";
        return hash.All(Uri.IsHexDigit)
            ? hash.ToLowerInvariant()
            : throw Errors.InvalidInput($"The input's Hash, '{hash}', is not hexadecimal.", value);
    }

    /// <summary>An object with a <c>Commit</c> and a <c>Summary</c> is an entry, and any other is a commit.</summary>
    private object FromProperties(object value) =>
        Property(value, "Commit") is { } commit && Property(value, "Summary") is not null
            ? ToEntry(value, commit)
            : ToCommit(value);

    private Entry ToEntry(object value, object commit) => new(Values.Unwrap(commit) as Commit ?? ToCommit(commit))
    {
        Type = Text(value, "Type") ?? "misc",
        DeclaredType = Text(value, "DeclaredType"),
        Scope = Text(value, "Scope"),
        Summary = Text(value, "Summary")!,
        Body = Text(value, "Body") ?? "",
        BreakingNote = Text(value, "BreakingNote"),
        Issues = Converted<int[]>(value, "Issues") ?? [],
        PullRequest = Converted<int?>(value, "PullRequest"),
        Source = Convert<EntrySource?>(Text(value, "Source"), "Source") ?? EntrySource.None,
        Confidence = Converted<double?>(value, "Confidence"),
        Reason = Text(value, "Reason") ?? "",
    };

    private Commit ToCommit(object value) => new(Message(value))
    {
        Hash = Hash(value),
        Parents = Converted<string[]>(value, "Parents") ?? [],
        AuthorName = Text(value, "AuthorName") ?? "",
        AuthorEmail = Text(value, "AuthorEmail") ?? "",
        CoAuthors = Converted<string[]>(value, "CoAuthors")!,
        Date = Date(value, "Date"),
        IsMerge = Converted<bool>(value, "IsMerge"),
        ChangedPaths = Converted<string[]>(value, "ChangedPaths"),
        Release = Text(value, "Release") is { Length: > 0 } release ? release : null,
        ReleaseDate = Date(value, "ReleaseDate"),
        PreviousRelease = Text(value, "PreviousRelease"),
        Repository = Repository(Property(value, "Repository")),
    };

    private RepositoryContext? Repository(object? value)
    {
        if (value is null || Values.Unwrap(value) is RepositoryContext)
        {
            return (RepositoryContext?)Values.Unwrap(value);
        }

        // Every commit from another process carries the same text, which is parsed only once.
        string text = value.ToString() ?? "";
        if (!_repositories.TryGetValue(text, out RepositoryContext? repository))
        {
            repository = RepositoryContext.Parse(text);
            repository?.Survey = new HeadSurvey(repository.Path);
            _repositories[text] = repository;
        }

        return repository;
    }
}

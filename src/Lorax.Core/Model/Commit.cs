using Lorax.History;

namespace Lorax;

/// <summary>One commit, with the release that it belongs to.</summary>
public sealed class Commit(string message)
{
    /// <summary>Empty for a message that came from no repository.</summary>
    public string Hash { get; init; } = "";

    public string ShortHash => Hash.Length > 8 ? Hash.Substring(0, 8) : Hash;

    /// <summary>The message's first line.</summary>
    public string Subject => SubjectEnd < 0 ? Message : Message.Substring(0, SubjectEnd).TrimEnd();

    /// <summary>All after the first line.</summary>
    public string Body => SubjectEnd < 0 ? "" : Message.Substring(SubjectEnd).TrimStart('\n');

    /// <summary>The whole message, trimmed, with line feeds for line ends.</summary>
    public string Message { get; } = message.Replace("\r\n", "\n").Replace('\r', '\n').Trim();

    public string AuthorName { get; init; } = "";

    public string AuthorEmail { get; init; } = "";

    /// <summary>Each <c>Co-authored-by:</c> line's <c>Name &lt;address&gt;</c>, as the mailmap has it.</summary>
    public IReadOnlyList<string> CoAuthors
    {
        get => field ??= ReadCoAuthors();
        init;
    }

    /// <summary>When the change was written, in the author's time zone.</summary>
    public DateTimeOffset? Date { get; init; }

    public bool IsMerge { get; init; }

    /// <summary>The parents' hashes, first parent first.</summary>
    public IReadOnlyList<string> Parents { get; init; } = [];

    /// <summary>
    /// The files that differ from the first parent's, read on first use. Null when they cannot be known.
    /// </summary>
    public IReadOnlyList<string>? ChangedPaths
    {
        get => field ??= PathReader?.Invoke();
        init;
    }

    /// <summary>The tag's name, or null while unreleased.</summary>
    public string? Release { get; init; }

    /// <summary>
    /// When the tag was made, or for a lightweight tag its commit, in the time zone where that happened.
    /// </summary>
    public DateTimeOffset? ReleaseDate { get; init; }

    /// <summary>
    /// The release that <see cref="Release"/>, or the unreleased work, builds on. Null for the first.
    /// </summary>
    public string? PreviousRelease { get; init; }

    /// <summary>What later commands need of the repository. Null for a message that came from none.</summary>
    public RepositoryContext? Repository { get; init; }

    internal Func<IReadOnlyList<string>?>? PathReader { get; init; }

    /// <summary>Gives a person's proper name and address. Null for a message that came from no repository.</summary>
    internal Func<Person, Person>? Mailmap { get; init; }

    private int SubjectEnd => Message.IndexOf('\n');

    public override string ToString() => $"{ShortHash} {Subject}".TrimStart();

    /// <summary>The same commit, as part of another release.</summary>
    internal Commit InRelease(string? name, DateTimeOffset? date, string? previous) => new(Message)
    {
        Hash = Hash,
        AuthorName = AuthorName,
        AuthorEmail = AuthorEmail,
        CoAuthors = CoAuthors,
        Date = Date,
        IsMerge = IsMerge,
        Parents = Parents,
        Repository = Repository,
        PathReader = () => ChangedPaths,
        Mailmap = Mailmap,
        Release = name,
        ReleaseDate = date,
        PreviousRelease = previous,
    };

    private IReadOnlyList<string> ReadCoAuthors()
    {
        IEnumerable<Person> people = Person.CoAuthorsIn(Message).Select(person => Mailmap?.Invoke(person) ?? person);
        return [.. people.Distinct().Select(person => person.ToString())];
    }
}

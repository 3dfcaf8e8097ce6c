using Lorax.Changelogs;
using Lorax.Classification.Inference;
using Lorax.Text;

namespace Lorax.Learning;

/// <summary>Finds the traits by which a project's habits tell one change from another.</summary>
/// <remarks>A change's own edit of the changelog is never one, since that would be the answer and no clue.</remarks>
internal sealed class Traits
{
    private const int MostPaths = 100;
    private const int MostFiles = 30;
    private const int DeepestFolder = 4;

    // How much each sort of trait counts, as replays of real changelogs chose it.
    private const double Strong = 1;
    private const double Usual = 0.7;
    private const double Weak = 0.5;

    private const double FolderGravity = 1.6;

    private readonly List<Trait> _traits = [new("all", Strong, "")];

    private Traits()
    {
    }

    /// <summary>What a change has with or without a prefix: its paths, its words and its author.</summary>
    /// <param name="changelog">The name of the changelog's file, if there is one.</param>
    public static List<Trait> Of(Change change, string? changelog)
    {
        var traits = new Traits();
        IReadOnlyList<string> paths = change.Lead.Commit.ChangedPaths ?? [];
        traits.AddPaths([.. paths.Where(path => !IsNews(path, changelog)).Take(MostPaths)]);
        traits.AddWords(change);
        return traits._traits;
    }

    /// <summary>What notes have made of a change so far.</summary>
    public static IEnumerable<Trait> OfJudgement(Change change, ChangeKind kind, double[] odds)
    {
        yield return new($"kind {(int)kind}", Usual, "of its kind");
        yield return new(kind.IsHousekeeping() ? "housekeeping" : "for users", Weak);
        yield return change.Lead.DeclaredType is { } type
            ? new($"type {type}", Usual, $"of the type '{type}'")
            : new("no type", Usual);
        yield return change.PullRequests.Any()
            ? new("pull request", Strong)
            : new("direct", Strong, "with no pull request");
        yield return change.Issues.Any() ? new("closes", Weak, "that closed an issue") : new("closes none", Weak);
        for (int i = 0; i < odds.Length; i++)
        {
            yield return new($"odds {i}", odds[i] * Usual);
        }
    }

    /// <summary>Whether a path is the changelog, or a note for it.</summary>
    public static bool IsNews(string path, string? changelog) =>
        PathKinds.Of(path) == PathKind.News || NameOf(path).Equals(changelog, StringComparison.OrdinalIgnoreCase);

    private static string NameOf(string path) => path.Substring(path.LastIndexOf('/') + 1);

    private static IEnumerable<string> FoldersOf(string path)
    {
        int slash = path.IndexOf('/');
        for (int depth = 0; slash > 0 && depth < DeepestFolder; depth++)
        {
            yield return path.Substring(0, slash + 1);
            slash = path.IndexOf('/', slash + 1);
        }
    }

    private static string ExtensionOf(string path) =>
        NameOf(path) is var name && name.LastIndexOf('.') is >= 0 and var dot ? name.Substring(dot) : "";

    // The forms of a word are one trait, and so are all numbers.
    private static string KeyOf(string word) =>
        char.IsDigit(word[0]) ? "0" : FormattableString.Invariant($"{Stem.Of(word)}");

    private void AddWords(Change change)
    {
        List<string> words = Words.Of(change.Summary);
        HashSet<string> seen = [];
        double strength = Strong / Math.Sqrt(Math.Max(1, words.Count));
        foreach (string word in words)
        {
            string key = KeyOf(word);
            bool tellsPeopleSomething = key != "0" && !Words.IsFiller(word);
            if (seen.Count == 0)
            {
                _traits.Add(new($"start {key}", Usual, tellsPeopleSomething ? $"that start with '{word}'" : null));
            }

            if (seen.Add(key))
            {
                _traits.Add(new($"word {key}", strength, tellsPeopleSomething ? $"with '{word}' in the title" : null));
            }
        }

        if (change.Scope is { } scope)
        {
            _traits.Add(new($"scope {scope.ToLowerInvariant()}", Usual, $"with the scope '{scope}'"));
        }

        // A merge's author is whoever pressed the button.
        string author = (change.Note!.Inner is [var inner, ..] ? inner : change.Lead).Commit.AuthorName;
        _traits.Add(new($"author {author}", Usual, $"by {author}"));
    }

    private void AddPaths(List<string> paths)
    {
        List<string> folders = [.. paths.SelectMany(FoldersOf).Distinct()];
        List<string> shared = folders.FindAll(folder => paths.TrueForAll(path => path.StartsAt(folder)));
        AddEach("folder", folders, Strong, folder => $"to `{folder}`");
        AddEach("within", shared, Usual, folder => $"within `{folder}`", FolderGravity);
        AddEach("file", [.. paths.Take(MostFiles)], Usual, file => $"to `{file}`");
        AddEach("extension", [.. paths.Select(ExtensionOf).Distinct()], Weak, _ => null);

        int kinds = 0;
        paths.ForEach(path => kinds |= 1 << (int)PathKinds.Of(path));
        _traits.Add(new($"path kinds {kinds}", Usual, "to the same kinds of file"));
    }

    private void AddEach(
        string sort, List<string> values, double strength, Func<string, string?> phrase, double gravity = 1)
    {
        double each = strength / Math.Sqrt(values.Count);
        foreach (string value in values)
        {
            _traits.Add(new($"{sort} {value}", each, phrase(value)) { Gravity = gravity });
        }
    }
}

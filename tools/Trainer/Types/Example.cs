using System.Text.RegularExpressions;

namespace Lorax.Trainer;

/// <summary>A commit whose type is known.</summary>
internal sealed partial record Example(
    string Repository, ChangeType Type, string Subject, string? Scope, string Body, string[]? Paths)
{
    /// <summary>The commit without its prefix, or null when its author named no type or is a bot.</summary>
    /// <remarks>Core's own parser is not used, so that a change to it leaves the weights as they are.</remarks>
    public static Example? FromPrefix(string repository, LoggedCommit commit)
    {
        string[] lines = commit.Message.Split('\n');
        Match title = Prefix().Match(lines[0]);
        if (TypeOf(title.Groups["type"].Value) is not { } type || !IsWorkOfAPerson(commit))
        {
            return null;
        }

        string subject = PullRequest().Replace(title.Groups["subject"].Value, "").Trim();
        return new(repository, type, subject, ScopeOf(title), BodyOf(lines), commit.Paths);
    }

    /// <summary>A commit without a prefix, which is given its type from outside.</summary>
    public static Example FromMessage(string repository, LoggedCommit commit, ChangeType type)
    {
        string[] lines = commit.Message.Split('\n');
        Match title = Area().Match(PullRequest().Replace(lines[0], ""));
        return new(repository, type, title.Groups["subject"].Value, ScopeOf(title), BodyOf(lines), commit.Paths);
    }

    public static ChangeType? TypeOf(string word) => word.ToLowerInvariant() switch
    {
        "feat" or "feature" => ChangeType.Feature,
        "fix" or "bugfix" or "hotfix" => ChangeType.Fix,
        "perf" => ChangeType.Perf,
        "refactor" or "ref" => ChangeType.Refactor,
        "doc" or "docs" => ChangeType.Doc,
        "test" or "tests" => ChangeType.Test,
        "chore" or "build" or "ci" or "style" or "deps" or "release" => ChangeType.Chore,
        _ => null,
    };

    public static bool IsUnlabelled(LoggedCommit commit) =>
        IsWorkOfAPerson(commit)
        && !Prefix().IsMatch(commit.Message)
        && !commit.Message.StartsWith("Revert", StringComparison.Ordinal);

    public Clues ReadClues() => new(Subject, Scope, Body, Paths);

    public Sample ToSample(bool hasProjectBias)
    {
        float[] target = Sample.Certainly((int)Type, ChangeTypes.Count);
        return new(Repository, Sample.CluesOf(ReadClues().List), target, hasProjectBias);
    }

    private static bool IsWorkOfAPerson(LoggedCommit commit) =>
        commit.Paths.Length > 0 && !Bot().IsMatch(commit.Author);

    private static string? ScopeOf(Match title) => title.Groups["scope"].Success ? title.Groups["scope"].Value : null;

    // The body of a squash repeats the prefixes of its commits, which would give the answer away.
    private static string BodyOf(string[] lines) =>
        string.Join('\n', lines.Skip(1).Where(line => !Bookkeeping().IsMatch(line))).Trim();

    [GeneratedRegex(@"^(?:(?<scope>[\w./,*@+-]+): +)?(?<subject>.*)")]
    private static partial Regex Area();

    [GeneratedRegex(@"^(?<type>[A-Za-z]+) ?(?:\((?<scope>[^)]*)\))?!?: +(?<subject>\S.*)")]
    private static partial Regex Prefix();

    [GeneratedRegex(
        @"\[bot\]|\bbot\b|-bot|dependabot|renovate|greenkeeper|github.actions|semantic-release|release-please",
        RegexOptions.IgnoreCase)]
    private static partial Regex Bot();

    [GeneratedRegex(
        """
        ^\W*(?:
            (?:feat|fix|perf|refactor|docs?|tests?|chore|build|ci|style)(?:\(.*\))?!?:  # a prefix
          | [a-z]+(?:-[a-z]+)+:[ ]                                                      # a trailer
          | (?:close[sd]?|fix(?:e[sd])?|resolve[sd]?|refs?):?[ ]+\S*\#\d+\W*$           # only a reference
          | BREAKING.CHANGE
          | cherry[ ]picked[ ]from
          | -{5})
        """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Bookkeeping();

    [GeneratedRegex(@"\s*\(#\d+\)\s*$")]
    private static partial Regex PullRequest();
}

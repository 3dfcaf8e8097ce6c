namespace Lorax.Replay;

/// <summary>Keeps what <c>-Verbose</c> would say of a replayed release.</summary>
internal sealed class Explanations(List<Entry> entries) : Reporter
{
    private readonly List<string> _messages = [];

    public override void Explain(string message) => _messages.Add(message);

    /// <summary>Why a pull request is not shown.</summary>
    public string Of(int pullRequest)
    {
        List<Commit> commits =
            [.. entries.Where(entry => entry.PullRequest == pullRequest).Select(entry => entry.Commit)];
        return _messages.Find(message => commits.Exists(commit => message.Contains(commit.ShortHash)))
            ?? $"No line cites {commits[0].ShortHash} {commits[0].Subject}";
    }
}

using Lorax.Configuration;
using Lorax.Text;

namespace Lorax.Classification;

/// <summary>The conventional messages that a squash lists in its body, and what the body says besides.</summary>
/// <param name="IsWhole">Nothing else is listed, so the title adds no change of its own.</param>
internal sealed record SquashList(IReadOnlyList<string> Messages, string Remainder, bool IsWhole)
{
    /// <summary>A longer list is a release's or an import's own log, not one pull request's commits.</summary>
    public const int MaxMessages = 50;

    /// <summary>GitHub puts a pull request's own trailers under this line.</summary>
    public const string GitHubRule = "---------";

    private const string GitsHeading = "Squashed commit of the following";

    public static SquashList? Find(TitledMessage message, TypeCatalog types)
    {
        if (!MayHavePrefix(message.Body))
        {
            return null;
        }

        var reader = new Reader(types);
        if (message.Title.StartsAt(GitsHeading) || IsGitsOwn(message.Body))
        {
            reader.ReadLog(message.Body);
        }
        else
        {
            reader.ReadList(message.Body);
        }

        return reader.Finish();
    }

    /// <summary>Whether the body is the log that <c>git merge --squash</c> writes, under any title.</summary>
    public static bool IsGitsOwn(string body) =>
        (body.StartsAt("\ncommit ") && body.Contains("\nAuthor: ")) || body.Contains(GitsHeading + ":");

    /// <summary>
    /// Whether a squash's <c>Changelog: skip</c> came with some of its commits, and not with the whole.
    /// </summary>
    public static bool SkipsOnlyParts(TitledMessage message)
    {
        string[] halves = ("\n" + message.Body).Split([$"\n{GitHubRule}\n"], 2, StringSplitOptions.None);
        string[] parts = halves[0].Split(["\n\n* "], StringSplitOptions.None);
        bool skipsWhole = AsksToSkip(parts[0]) || (halves.Length > 1 && AsksToSkip(halves[1]));
        return message.PullRequest is not null && !skipsWhole && !parts.Skip(1).All(AsksToSkip);
    }

    private static bool AsksToSkip(string text) => MessageBody.Parse(text).AsksToSkip;

    // Most bodies have no colon but that of a Signed-off-by, and are not worth splitting.
    private static bool MayHavePrefix(string body)
    {
        int colon = -1;
        do
        {
            colon = body.IndexOf(": ", colon + 1, StringComparison.Ordinal);
        }
        while (body.StartsAt("-by", colon - 3));
        return colon >= 0 || body.IndexOf('：') >= 0;
    }

    /// <summary>Deals each line out to a listed message or to the remainder.</summary>
    private sealed class Reader(TypeCatalog types)
    {
        private readonly List<List<string>> _messages = [];
        private readonly List<string> _remainder = [];

        // The message that lines are being added to; null for the remainder.
        private List<string>? _open;
        private bool _isWhole = true;
        private bool _isMarkedAsList;

        // Git indents each message under a header.
        public void ReadLog(string body)
        {
            _isMarkedAsList = true;
            bool awaitsTitle = false;
            foreach (string raw in body.Split('\n'))
            {
                if (raw.Length > 0 && !raw.StartsAt("    "))
                {
                    awaitsTitle |= raw.StartsAt("commit ");
                    AddUnindented(raw);
                    continue;
                }

                string line = raw.Length > 0 ? raw.Substring(BodyLines.CodeIndent) : raw;
                bool isTitle = awaitsTitle && line.Length > 0;
                awaitsTitle &= !isTitle;
                if (!isTitle || !TryOpen(WithoutBullet(line), isListed: true))
                {
                    (_open ?? _remainder).Add(line);
                }
            }
        }

        // The hosts and people write a bullet for each commit, or bare lines.
        public void ReadList(string body)
        {
            bool mayBeBare = true;
            foreach ((string line, LineKind kind, _, _) in BodyLines.Read(body))
            {
                bool isBullet = IsBullet(line);

                // Under a commit with a body, a dash is that commit's own list. A star is always the next commit.
                bool isListed = isBullet && (line[0] == '*' || _open is not [_, "", ..]);
                if (kind == LineKind.Text && (isBullet || mayBeBare) && TryOpen(WithoutBullet(line), isListed))
                {
                    _isMarkedAsList |= isBullet;
                }
                else
                {
                    (_open ?? _remainder).Add(line);
                }

                mayBeBare = line.Length == 0 || _open is { Count: 1 };
            }
        }

        public SquashList? Finish()
        {
            // One bare "test: by hand" is a remark.
            if (_messages.Count > MaxMessages || _messages.Count < (_isMarkedAsList ? 1 : 2))
            {
                return null;
            }

            List<string> messages = [.. _messages.Select(lines => string.Join("\n", lines))];
            return new(messages, string.Join("\n", _remainder), _isWhole);
        }

        // Outside the indented messages stand git's headers, and any breaking footer that was added to the whole.
        private void AddUnindented(string line)
        {
            if (Footer.BreakingNote(line) is not null)
            {
                _remainder.AddRange(["", line]);
            }
        }

        // Starts a message if the title is conventional. Any other commit that is listed goes to the remainder.
        private bool TryOpen(string title, bool isListed)
        {
            if (IsConventional(title))
            {
                _messages.Add(_open = [title]);
                return true;
            }

            if (isListed && !title.StartsAt("Merge "))
            {
                _isWhole = false;
                _open = null;
            }

            return false;
        }

        private bool IsConventional(string line) =>
            (line.Contains(": ") || line.IndexOf('：') >= 0)
            && Headline.Parse(line, types) is { Type: { } type } headline
            && (!headline.IsWrapped || headline.IsMarkedBreaking)
            && char.IsLower(type[0])
            && types.IsType(type)
            && !headline.Summary.StartsAt("http")
            && !ClosedIssues.FillLine(line);

        private static bool IsBullet(string line) => line.StartsAt("* ") || line.StartsAt("- ");

        private static string WithoutBullet(string line) => IsBullet(line) ? line.Substring(2).Trim() : line;
    }
}

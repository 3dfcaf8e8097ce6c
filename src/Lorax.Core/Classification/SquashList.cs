using Lorax.Configuration;
using Lorax.Text;

namespace Lorax.Classification;

/// <summary>The conventional messages that a squash lists in its body, and what the body says besides.</summary>
/// <param name="IsWhole">Nothing else is listed, so the title adds no change of its own.</param>
internal sealed record SquashList(IReadOnlyList<string> Messages, string Remainder, bool IsWhole)
{
    /// <summary>A longer list is a release's or an import's own log, not one pull request's commits.</summary>
    public const int MaxMessages = 50;

    public static SquashList? Find(TitledMessage message, TypeCatalog types)
    {
        if (!HasPrefix(message.Body))
        {
            return null;
        }

        bool gitsOwn = message.Title.StartsAt("Squashed commit of the following") || message.Body.Contains("Squashed commit of the following:");
        List<List<string>> listed = [];
        List<string> remainder = [], current = remainder;
        bool whole = true, fenced = false, bulleted = false, opensCommit = false, mayBeBare = true;
        foreach (string raw in message.Body.Split('\n'))
        {
            // `git merge --squash` indents each message under a header.
            if (gitsOwn && raw.Length > 0 && !raw.StartsAt("    "))
            {
                opensCommit |= raw.StartsAt("commit ");
                continue;
            }

            string line = gitsOwn && raw.Length > 0 ? raw.Substring(4) : raw;
            fenced ^= line.StartsAt("```");
            bool bullet = !fenced && (line.StartsAt("* ") || line.StartsAt("- "));
            bool opens = gitsOwn ? opensCommit && line.Length > 0 : bullet || (mayBeBare && !fenced);
            string text = bullet ? line.Substring(2).Trim() : line;
            if (opens && IsConventional(text, types))
            {
                listed.Add(current = [text]);
                bulleted |= bullet || gitsOwn;
            }
            else
            {
                // Under a commit, a dash is that commit's own list; a star is the next commit.
                if (opens && (gitsOwn || line.StartsAt("* ") || (bullet && current is not [_, "", ..])) && !text.StartsAt("Merge "))
                {
                    (whole, current) = (false, remainder);
                }

                current.Add(line);
            }

            opensCommit &= line.Length == 0;
            mayBeBare = line.Length == 0 || (current != remainder && current.Count == 1);
        }

        // One bare "test: by hand" is a remark.
        return listed.Count > MaxMessages || listed.Count < (bulleted ? 1 : 2) ? null
            : new([.. listed.Select(lines => string.Join("\n", lines))], string.Join("\n", remainder), whole);
    }

    /// <summary>Whether the <c>Changelog: skip</c> in a pull request's squash came with some of its commits, and not with all or with the whole.</summary>
    public static bool SkipsOnlyParts(TitledMessage message)
    {
        // GitHub stars each commit, and puts the pull request's own trailers under a rule.
        string[] halves = ("\n" + message.Body).Split(["\n---------\n"], 2, StringSplitOptions.None);
        bool[] skips = [.. halves[0].Split(["\n\n* "], StringSplitOptions.None).Select(part => MessageBody.Parse(part).AsksToSkip)];
        return message.PullRequest is not null && !skips[0] && skips.Skip(1).Contains(false) && !MessageBody.Parse(halves.Length > 1 ? halves[1] : "").AsksToSkip;
    }

    // Most bodies have no colon but that of a Signed-off-by, and are not worth splitting.
    private static bool HasPrefix(string body)
    {
        int colon = -1;
        do
        {
            colon = body.IndexOf(": ", colon + 1, StringComparison.Ordinal);
        }
        while (body.StartsAt("-by", colon - 3));
        return colon >= 0;
    }

    private static bool IsConventional(string line, TypeCatalog types) =>
        line.Contains(": ") && Headline.Parse(line, types) is { Type: { } type } headline && char.IsLower(type[0]) && types.IsType(type)
        && !headline.Summary.StartsAt("http") && !ClosedIssues.FillLine(line);
}

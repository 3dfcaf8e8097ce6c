using Lorax.Text;

namespace Lorax.Updating;

/// <summary>A stretch of a changelog file: one release, or the text around the releases.</summary>
/// <param name="heading">Null for the text around the releases.</param>
internal sealed class Part(ReleaseHeading? heading, List<Line> lines)
{
    private List<Group>? _groups;

    public ReleaseHeading? Heading { get; } = heading;

    /// <summary>The lines as they were read. Once <see cref="Groups"/> is used, only those up to the heading's end.</summary>
    public List<Line> Lines { get; } = lines;

    public Line HeadingLine => Lines.Find(line => line.HeadingLevel > 0)!;

    /// <summary>The label that the heading's link definition would have.</summary>
    public string Label => HeadingLine.HeadingText.Split(']')[0].TrimStart('[');

    /// <summary>The lines under the heading, taken apart for editing. The first group has no heading of its own.</summary>
    public List<Group> Groups
    {
        get
        {
            if (_groups is null)
            {
                List<Line> body = Body;
                Lines.RemoveRange(Lines.Count - body.Count, body.Count);
                _groups = Group.Parse(body);
            }

            return _groups;
        }

        set
        {
            _ = Groups;
            _groups = value;
        }
    }

    public IEnumerable<Item> Items => Groups.SelectMany(group => group.Items);

    /// <summary>The lines under the heading.</summary>
    public List<Line> Body => [.. AllLines.Skip(Lines.IndexOf(HeadingLine) + HeadingLine.HeadingLength)];

    public IEnumerable<Line> AllLines => _groups is null ? Lines : Lines.Concat(_groups.SelectMany(group => group.Lines)).Concat(IsNew ? [Line.Separator()] : []);

    private bool IsNew => HeadingLine.End is null;

    public static Part New(ReleaseHeading heading, int level, string text) => new(heading, [Line.Separator(), Line.Heading(level, text), Line.Separator()]);

    public bool CitesCommit(string hash) => AllLines.SelectMany(Item.HashCandidates).Any(other => other.StartsAt(hash) || hash.StartsAt(other));

    /// <summary>
    /// The commits that people have listed: by a hash in a bullet or a comment, or by a link. A hash in prose, or in Lorax's own
    /// wording as in "Revert 1a2b3c4d", only speaks of its commit.
    /// </summary>
    public IEnumerable<string> ListedByHand(HashSet<Item> generated)
    {
        HashSet<Line> bullets = [.. Items.SelectMany(item => item.Lines)];
        return Body.Except(Items.Where(generated.Contains).SelectMany(item => item.Lines))
            .SelectMany(line => bullets.Contains(line) || line.IsVerbatim || line.Text.Contains("<!--") ? Item.HashCandidates(line) : Item.LinkedHashes(line));
    }

    public Group? Titled(string title)
    {
        string key = Item.Words(title);
        return Groups.Find(group => group.Title == title || (key.Length > 0 && Item.Words(group.Title) == key));
    }

    /// <summary>The group with this title, which is made if need be: before the first that <paramref name="later"/> names, or else last.</summary>
    /// <param name="level">That of a new heading, where the section's own is not wanted.</param>
    public Group GroupFor(string title, IEnumerable<string> later, int? level = null)
    {
        if (Titled(title) is { } found)
        {
            return found;
        }

        HashSet<string> laterKeys = [.. later.Select(Item.Words)];
        int at = Groups.FindIndex(1, group => laterKeys.Contains(Item.Words(group.Title)));
        var created = Group.New(Math.Min(6, level ?? Groups.Skip(1).FirstOrDefault()?.Level ?? (HeadingLine.HeadingLevel + 1)), title);
        Groups.Insert(at < 0 ? Groups.Count : at, created);
        return created;
    }

    /// <summary>Whether a group has neither text nor deeper headings.</summary>
    public bool IsVacant(Group group) => group.IsEmpty && !Groups.SkipWhile(other => other != group).Skip(1).Take(1).Any(next => next.Level > group.Level);

    /// <param name="withHeading">Whether a heading that it leaves empty goes too: one that Lorax wrote, or that lives on elsewhere.</param>
    public void Remove(Item item, bool withHeading)
    {
        Group group = item.Group;
        group.Remove(item);
        if (withHeading && group != Groups[0] && IsVacant(group))
        {
            Groups[Groups.IndexOf(group) - 1].Separate();
            Groups.Remove(group);
        }
    }
}

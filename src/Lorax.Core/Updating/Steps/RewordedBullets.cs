using Lorax.Changelogs;
using Lorax.Rendering;
using Lorax.Text;

namespace Lorax.Updating;

/// <summary>
/// Finds the changes that people's bullets stand for, where no citation and no summary says so.
/// Each bullet stands for one change at most, and the surer signs are tried first.
/// </summary>
internal sealed class RewordedBullets
{
    // Every bullet is compared with every change, so their number is limited.
    private const int MaxBullets = 200;

    private readonly List<MarkdownGroup> _groups;
    private readonly MarkdownStyle _style;
    private readonly SectionContents _contents;
    private readonly FileHistory _history;
    private readonly Reporter _reporter;

    // The changes that the section has no line for, oldest first, each with its group's title key.
    private readonly List<(MarkdownItem Item, string Group)> _missing;

    // When the newest change that has Lorax's own line was made. Null if the section has no such line.
    private readonly DateTimeOffset? _lastWritten;

    private List<Bullet> _bullets = [];

    public RewordedBullets(
        List<MarkdownGroup> groups,
        MarkdownStyle style,
        SectionContents contents,
        FileHistory history,
        Reporter reporter)
    {
        _style = style;
        _groups = groups;
        _contents = contents;
        _history = history;
        _reporter = reporter;
        List<(MarkdownItem Item, string Group)> items = [.. groups
            .SelectMany(group => group.Items, (group, item) => (item, Citations.KeyOf(group.Title)))
            .Where(each => each.item.Change is not null)];
        _missing = [.. items
            .Where(each => contents.Lacking(each.Item) is not null)
            .Reverse()
            .OrderBy(each => DateOf(each.Item))];
        _lastWritten = items.Where(each => contents.BulletFor(each.Item) is not null).Max(each => DateOf(each.Item));
    }

    /// <param name="wasWritten">Whether git shows that the file once had Lorax's line for a change.</param>
    public void Match(List<Bullet> bullets, Func<MarkdownItem, bool> wasWritten)
    {
        if (bullets.Count > MaxBullets && _missing.Exists(each => IsUncited(each.Item)))
        {
            _reporter.Warn($"A section has over {MaxBullets} lines that Lorax did not write, and only the first "
                + "are checked for rewordings. Look for changes that are now listed twice.");
        }

        _bullets = [.. bullets.Take(MaxBullets)];
        MatchBySimilarWords();

        // Where lines cite their pull requests, people's may be just like Lorax's, and show no earlier run.
        MatchByPlace(item => FollowsWrittenLine(item) && (_style.CitesNothing || wasWritten(item)), isSure: true);
        MatchByOwnCommit();
        MatchByPlace(item => _lastWritten is not null || wasWritten(item), isSure: false);
    }

    // Lorax's own line for it has no citation, so once reworded it looks like any other.
    private bool IsUncited(MarkdownItem item) => _style.CitesNothingOf(item.Change!);

    // Where pull requests are cited, a line that cites one is about that one.
    private bool MayBeUncitedLine(Bullet bullet) => _style.CitesNothing || bullet.MentionedNumbers.Count == 0;

    // A break, a security fix, a removal or a deprecation is better said twice than hidden by a guess.
    private static bool MayBeGuessed(MarkdownItem item) => item.Change is { IsBreaking: false, MustShow: false };

    // A later change of its group has Lorax's own line, so the run that wrote that one wrote this one too.
    private bool FollowsWrittenLine(MarkdownItem item)
    {
        IEnumerable<MarkdownItem> items = _groups.First(group => group.Items.Contains(item)).Items;
        return (_style.IsOldestFirst ? items.Reverse() : items)
            .TakeWhile(other => other != item)
            .Any(other => _contents.BulletFor(other) is not null && DateOf(other) >= DateOf(item));
    }

    private static DateTimeOffset? DateOf(MarkdownItem item) => item.Change!.Lead.Commit.Date;

    // Where Lorax has written before, a line that has kept half its words is a rewording.
    // Elsewhere it takes most of them.
    private void MatchBySimilarWords()
    {
        if (!_missing.Exists(each => IsUncited(each.Item)))
        {
            return;
        }

        double enough = _lastWritten is null ? 0.75 : 0.5;
        List<(Bullet Bullet, HashSet<string> Words)> bullets =
            _bullets.ConvertAll(bullet => (bullet, KeyWords.Of(string.Join(" ", bullet.FirstParagraph))));
        var pairs = (
            from missing in _missing
            where IsUncited(missing.Item)
            let words = KeyWords.Of(missing.Item.Summary)
            from each in bullets
            where MayBeUncitedLine(each.Bullet)
            let share = KeyWords.ShareKept(words, each.Words)
            where share >= 1
                || (share >= enough && each.Bullet.Group.TitleKey == missing.Group && MayBeGuessed(missing.Item))
            orderby share descending
            select (missing.Item, each.Bullet)).ToList();
        foreach ((MarkdownItem item, Bullet bullet) in pairs)
        {
            if (_bullets.Contains(bullet) && _contents.Lacking(item) is not null)
            {
                Pair(item, bullet);
            }
        }
    }

    private void MatchByOwnCommit()
    {
        var notes = new OwnNotes(_bullets, _history);
        foreach ((MarkdownItem item, _) in _missing.ToList())
        {
            notes.Of(item.Change!).ForEach(bullet => Pair(item, bullet));
        }
    }

    // A bullet that stands just where Lorax would put a missing line is that line, unless it is older than the change.
    private void MatchByPlace(Func<MarkdownItem, bool> isCandidate, bool isSure)
    {
        foreach ((MarkdownItem item, string group) in _missing.FindAll(
            each => _bullets.Count > 0 && IsUncited(each.Item) && MayBeGuessed(each.Item) && isCandidate(each.Item)))
        {
            Commit commit = item.Change!.Lead.Commit;
            Bullet? bullet = _bullets.Find(each => each.Group.TitleKey == group
                && MayBeUncitedLine(each)
                && IsInPlaceOf(item, each)
                && !_history.Had(commit.Hash, each.Lines[0]));
            if (bullet is null)
            {
                continue;
            }

            Pair(item, bullet);
            if (!isSure)
            {
                _reporter.Warn(PlainText.Line($"The line '{bullet.FirstLine}' is taken for a rewording of "
                    + $"'{item.Change.Summary}', "
                    + $"which is not added. If it is one, "
                    + $"<!-- {commit.ShortHash} --> under it ends this warning; if not, add the entry."));
            }
        }
    }

    // Whether the bullet stands between Lorax's lines for the item's neighbours.
    private bool IsInPlaceOf(MarkdownItem item, Bullet bullet)
    {
        List<Bullet> inGroup = [.. bullet.Group.Bullets];
        IReadOnlyList<MarkdownItem> items = _groups.First(group => group.Items.Contains(item)).Items;
        IEnumerable<int> PlacesOf(IEnumerable<MarkdownItem> some) =>
            some.Select(_contents.BulletFor).OfType<Bullet>().Select(line => inGroup.IndexOf(line)).Where(
                at => at >= 0);

        int place = inGroup.IndexOf(bullet);
        int above = PlacesOf(items.TakeWhile(other => other != item).Reverse()).DefaultIfEmpty(-1).First();
        int below = PlacesOf(items.SkipWhile(other => other != item)).DefaultIfEmpty(int.MaxValue).First();
        return above < place && place < below;
    }

    private void Pair(MarkdownItem item, Bullet bullet)
    {
        _contents.Cover(item.Change!, bullet);
        _bullets.Remove(bullet);
        _missing.RemoveAll(each => each.Item == item);
    }
}

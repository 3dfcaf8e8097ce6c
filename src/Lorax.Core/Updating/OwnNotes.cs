using System.Text.RegularExpressions;
using Lorax.Changelogs;

namespace Lorax.Updating;

/// <summary>In many projects, each pull request brings its own note. Release notes need no second line for it.</summary>
internal static class OwnNotes
{
    /// <summary>The bullets that came with the change and stand for it. None in a list of every commit.</summary>
    public static List<Bullet> Of(Change change, List<Bullet> bullets, FileHistory history)
    {
        List<Bullet> own = change.Note is null
            ? []
            : bullets.FindAll(bullet => history.Added(change.Lead.Commit, bullet));
        bool needsWarning = change.IsBreaking || change.MustShow;
        return !needsWarning || own.Exists(note => Warns(note, change)) ? own : [];
    }

    // A break, a security fix, a removal or a deprecation is said twice unless the author's note is as plain about it.
    private static bool Warns(Bullet note, Change change)
    {
        string words = (change.IsBreaking, change.Kind) switch
        {
            (true, _) => "breaking",
            (_, ChangeKind.Security) => "security|vulnerab|CVE-|GHSA-",
            (_, ChangeKind.Deprecated) => "deprecat",
            (_, ChangeKind.Removed) => "remov|drop",
            _ => "minimum|msrv",
        };
        return Regex.IsMatch(
            $"{note.Group.Title} {note.Text}",
            $@"(?<![\w-]|\bnot? )(?:{words})",
            RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
    }
}

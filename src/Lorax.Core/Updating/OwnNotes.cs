using System.Text.RegularExpressions;
using Lorax.Changelogs;

namespace Lorax.Updating;

/// <summary>In many projects, each pull request brings its own note. Release notes need no second line for it.</summary>
/// <param name="bullets">Those that are not known to stand for some other change.</param>
internal sealed class OwnNotes(IEnumerable<Bullet> bullets, FileHistory history)
{
    // Several pull requests may each add a point under one bullet.
    private readonly ILookup<string, Bullet> _byKey = bullets
        .SelectMany(bullet => bullet.Lines.Where(line => line.IsBullet), (bullet, line) => (bullet, line))
        .ToLookup(each => Citations.KeyOf(each.line.Text), each => each.bullet);

    /// <summary>The bullets that came with the change and stand for it. None in a list of every commit.</summary>
    public List<Bullet> Of(Change change)
    {
        if (change.Note is null || _byKey.Count == 0)
        {
            return [];
        }

        List<Bullet> own = [.. history.BulletsAddedBy(change.Lead.Commit).SelectMany(key => _byKey[key]).Distinct()];
        bool needsWarning = change.IsBreaking || change.MustShow;
        return !needsWarning || own.Exists(note => Warns(note, change)) ? own : [];
    }

    // A break, a security fix, a removal or a deprecation is said twice unless the author's note is as plain about it.
    private static bool Warns(Bullet note, Change change)
    {
        string words = (change.IsBreaking, change.Kind) switch
        {
            (true, _) => @"breaking(?= changes?\b|[:*\])\n])",
            (_, ChangeKind.Security) => "security|vulnerabilit(?:y|ies)|CVE|GHSA",
            (_, ChangeKind.Deprecated) => "deprecat(?:e[sd]?|ions?)",
            (_, ChangeKind.Removed) => "remov(?:e[sd]?|als?)|drop(?:s|ped)?",
            _ => "minimum|msrv",
        };
        return Regex.IsMatch(
            $"{note.Group.Title}\n{note.Text}",
            $@"(?<!-|\b(?:no|not|without) (?:an? |any )?)\b(?:{words})\b",
            RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
    }
}

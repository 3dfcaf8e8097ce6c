using System.Net;
using System.Text.RegularExpressions;
using Lorax.Classification;
using Lorax.Configuration;
using Lorax.Text;

namespace Lorax.Rendering;

/// <summary>
/// Recognises a bullet that an earlier Lorax wrote, which may have read fewer lead-ins and footers, and escaped or
/// linked otherwise. Such a bullet has Lorax's form, and all its text is whole titles and lines of its commits.
/// </summary>
internal static class EarlierWording
{
    private const string Reference = @"(?:\[(?<label>(?:\\.|[^\]\\])+)\]\([^)\s]*\)|(?<label>[0-9a-f]{8}|[#!]\d+))";

    private static readonly Regex Bullet = new(
        @"^(?<breaking>\*\*Breaking:\*\* )?(?:\*\*(?<scope>.{1,200}?):\*\* )?(?<summary>.+?)"
        + $@" \((?=\[?[0-9a-f]{{8}}\b){Reference}(?:, {Reference})*\)(?: (?<details>.+))?$",
        RegexOptions.CultureInvariant);

    // Lorax links numbers and tickets. A link on any other word is a person's.
    private static readonly Regex Link =
        new(@"(?<!\\)\[([^\]\d]{0,40}\d[^\]]{0,40})\]\([^)\s]*\)", RegexOptions.CultureInvariant);

    private static readonly Regex Layout = new(@"(?:```+|~~~+)[a-z]*|\s", RegexOptions.CultureInvariant);

    /// <param name="bullet">The bullet's text on one line, with its scope.</param>
    /// <param name="commits">The commits that it links to.</param>
    public static bool Matches(string bullet, IReadOnlyList<Commit> commits)
    {
        if (commits.Count == 0 || Bullet.Match(bullet) is not { Success: true, Groups: var parts })
        {
            return false;
        }

        string messages = string.Join("\n", commits.Select(commit => PlainText.Clean(commit.Message)));
        string scope = Shown(parts["scope"].Value);
        string summary = Shown(parts["summary"].Value);
        return (!parts["breaking"].Success || MayBreak(messages))
            && parts["label"].Captures.Cast<Capture>().All(label => IsCited(Shown(label.Value), messages))
            && commits.Any(commit => Titles(commit).Any(title => IsReadingOf(title, scope, summary, commit)))
            && AreDetailsOf(Squeezed(parts["details"].Value), commits);
    }

    private static bool MayBreak(string messages) =>
        messages.Contains("!")
        || messages.ContainsIgnoreCase("breaking")
        || messages.Contains("💥")
        || messages.Contains(":boom:");

    private static bool IsCited(string label, string messages) =>
        label.All(Ascii.IsHex) || messages.Contains(label.TrimStart('#', '!'));

    // The first line with and without a host's wrapping, a restored title, and each commit that a squash lists.
    private static IEnumerable<string> Titles(Commit commit)
    {
        string text = PlainText.Clean(commit.Message);
        TitledMessage message = TitledMessage.Parse(text).Unwrapped();
        yield return message.Title;
        yield return TitledMessage.Parse(RevertTitle.Restored(message.Title) ?? message.Title).Title;
        if (message.Title != commit.Subject && !WasUnwrapped(commit.Subject))
        {
            yield return commit.Subject;
        }

        // A footer right under a long title was taken for the rest of its sentence.
        if (Footer.Parse(message.Body.Split('\n')[0]) is { Value: ['#', ..] })
        {
            yield return message.Title + " " + message.Body.Split('\n')[0].TrimEnd();
        }

        foreach (string listed in SquashList.Find(message, TypesOf(commit))?.Messages ?? [])
        {
            yield return TitledMessage.Parse(listed).Title;
        }
    }

    // Every Lorax has taken these forms apart, so a bullet that shows one whole is a person's.
    private static bool WasUnwrapped(string subject) =>
        subject.StartsAt("Merge pull request #") || subject.StartsAt("Merged ") || subject.StartsAt("Merge branch '");

    // Whether the summary is the title less a gitmoji or a prefix, and the scope is that prefix's.
    private static bool IsReadingOf(string title, string scope, string summary, Commit commit)
    {
        string shown = Shown(title);
        if (!shown.EndsWith(summary, StringComparison.Ordinal))
        {
            return false;
        }

        string front = shown.Substring(0, shown.Length - summary.Length);
        if (Gitmoji.Skip(front, 0, out _) == front.Length)
        {
            return scope.Length == 0;
        }

        const string Rest = "x";
        return Headline.Parse(front + Rest, TypesOf(commit)) is { Summary: Rest } headline
            && (headline.Type ?? headline.Scope) is not null
            && ((headline.Scope ?? "") == scope || front.TrimEnd(' ', ':', '：', '!') == scope);
    }

    // Whether the details are whole lines of the messages, and lack no breaking note that every Lorax has shown.
    private static bool AreDetailsOf(string details, IReadOnlyList<Commit> commits)
    {
        List<string> lines =
        [
            .. commits.SelectMany(commit => PlainText.Clean(commit.Body).Split('\n'))
                .Select(line => Squeezed(Footer.BreakingNote(line.Trim()) ?? line)),
        ];

        // The body comes before the note, wherever the note stood in the message.
        int at = 0;
        foreach (string line in lines.Concat(lines))
        {
            at += details.StartsAt(line, at) ? line.Length : 0;
        }

        return at == details.Length && (commits.Count > 1 || details.Contains(PlainNote(commits[0])));
    }

    private static string PlainNote(Commit commit)
    {
        bool wasMissed = commit.Body.IndexOf('：') >= 0
            || Bots.QuotesAnotherProject(commit)
            || Bots.NotesHeading(commit.Body) >= 0;
        bool isOfOneEntry = SquashList.Find(TitledMessage.Parse(commit.Message), TypesOf(commit)) is not null;
        string? note = wasMissed || isOfOneEntry ? null : MessageBody.Parse(PlainText.Clean(commit.Body)).BreakingNote;

        // A footer in a sample ended the note.
        IEnumerable<string> lines = (note ?? "").Split('\n').TakeWhile(line => !MessageBody.IsBookkeeping(line.Trim()));
        return Squeezed(string.Join("\n", lines));
    }

    private static TypeCatalog TypesOf(Commit commit) => new(commit.Repository?.Settings ?? Settings.Default);

    // A form in which Markdown and the text that it was made from are the same.
    private static string Shown(string text)
    {
        string unlinked = Link.Replace(text.Replace('\t', ' '), "$1").Replace("\\", "");
        return WebUtility.HtmlDecode(unlinked).Replace("<", "").Replace(">", "").Trim();
    }

    // The same, without what the layout of details changes: spaces, fences and the kind of bullet.
    private static string Squeezed(string text) => Layout.Replace(Shown(text), "").Replace('*', '-').Replace('+', '-');
}

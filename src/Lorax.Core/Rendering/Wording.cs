using Lorax.Changelogs;
using Lorax.Text;

namespace Lorax.Rendering;

/// <summary>Words a change's summary as a file words its own. A list of commits keeps its authors' words.</summary>
internal static class Wording
{
    // A title that starts with one of these names the fault, and not what was done about it.
    private static readonly HashSet<string> Faults = SummaryWords.Set(
        "crash crashes deadlock regression typo typos bug issue race segfault wrong incorrect invalid missing broken "
        + "infinite inconsistent unexpected potential possible memory");

    /// <param name="hasLabel">A scope or a prefix stands before the summary.</param>
    public static string Of(Change change, EntryStyle style, bool hasLabel)
    {
        string summary = change.Summary;
        if (summary.Length == 0)
        {
            return summary;
        }

        Casing casing = hasLabel ? style.CasingAfterLabel ?? style.Casing : style.Casing;
        if (change.Note is not null)
        {
            summary = OfNote(change, style, casing);
        }
        else if (casing == Casing.Capital)
        {
            summary = NoteText.Line(summary);
        }

        return style.EndsWithFullStop && !EndsSentence(summary) ? summary + "." : summary;
    }

    /// <summary>The summary as any file may have worded it. A file's habits can change between two runs.</summary>
    public static IEnumerable<string> Variants(string summary) =>
        from text in NamesFault(summary) ? [summary, "Fix " + summary] : new[] { summary }
        from VerbForm form in Enum.GetValues(typeof(VerbForm))
        from variant in new[] { text, Verbs.InForm(text, form) }
        select variant;

    public static bool EndsSentence(string text) => text[text.Length - 1] is '.' or '!' or '?' or ':' or '…' or '。';

    private static string OfNote(Change change, EntryStyle style, Casing casing)
    {
        string summary = change.Summary;

        // With its prefix gone and no group to tell, "fix: crash on empty input" would read as news of a crash.
        if (style.SaysFix && change.Kind == ChangeKind.Fixed && NamesFault(summary))
        {
            summary = "Fix " + InLowerCase(summary);
        }

        summary = style.VerbForm is { } form ? Verbs.InForm(summary, form) : summary;
        bool wasLowerCase = char.IsLower(change.Lead.Summary.At(0));
        summary = casing == Casing.LowerCase && wasLowerCase ? InLowerCase(summary) : summary;
        return CodeWords.Marked(summary, style.CodeNames);
    }

    private static bool NamesFault(string summary) =>
        Faults.Contains(summary.Split(' ')[0].ToLowerInvariant()) && !Verbs.IsStatement(summary);

    // Only a word that has no other capital: "Fix", and not "CSV" or "PowerShell".
    private static string InLowerCase(string summary)
    {
        int end = summary.SkipWhile(1, c => char.IsLower(c) || c is '\'' or '’' or '-' or '/');
        bool isPlainWord = end > 1 && summary.At(end) is ' ' or ',' or ':' or '\0';
        return isPlainWord ? char.ToLowerInvariant(summary[0]) + summary.Substring(1) : summary;
    }
}

using Lorax.Configuration;
using Lorax.Text;

namespace Lorax.Classification;

/// <summary>A title taken apart: <c>✨ [ABC-12] type(scope)!: summary</c>. All but the summary may be missing.</summary>
/// <param name="Words">The summary without lead-ins, which say nothing of the change.</param>
internal sealed record Headline(
    string? Type, string? Scope, bool IsMarkedBreaking, string Summary, string Words, string? Gitmoji)
{
    private const int MaxLabels = 4;

    /// <summary>Whether the author has named a type or a break, so that nothing needs to be guessed.</summary>
    public bool IsDeclared => Type is not null || IsMarkedBreaking || Gitmoji is not null;

    /// <summary>Whether it was read through a <see cref="WrappedTitle"/>, which a user's rule may be about.</summary>
    public bool IsWrapped { get; init; }

    public static Headline Parse(string title, TypeCatalog types)
    {
        LeadIns leadIns = LeadIns.Read(title);
        if (leadIns.End == title.Length)
        {
            return new(null, null, false, title, title, leadIns.Gitmoji);
        }

        string words = CiMarks.TrimEnd(title.Substring(leadIns.End));
        Headline? prefixed = Announcement(words) ?? TypePrefix.Read(words, types);
        if (prefixed is null or { Type: null })
        {
            prefixed = BehindLabels(words, types) ?? prefixed;
        }

        // Tickets and marks may follow the prefix too: "chore: [skip ci] tidy up".
        Headline whole = prefixed is null
            ? new(null, null, false, leadIns.Shown + words, words, leadIns.Gitmoji)
            : prefixed with
            {
                Summary = CiMarks.Trim(prefixed.Summary),
                Words = LeadIns.Strip(prefixed.Words),
                Gitmoji = leadIns.Gitmoji,
            };
        bool isSettled = whole.IsMarkedBreaking || (whole.Type is { } type && types.IsType(type));
        return !isSettled && WrappedTitle.In(words) is { } wrapped ? Unwrapped(whole, wrapped, types) : whole;
    }

    /// <summary>The headline of a title that is itself the footer, <c>BREAKING CHANGE: what broke</c>.</summary>
    public static Headline? Announcement(string title) =>
        Footer.BreakingNote(title) is { Length: > 0 } note ? new(null, null, true, note, note, null) : null;

    // A prefix inside the wrapping speaks for the commit. Without one, a list of commits shows the title as it is.
    private static Headline Unwrapped(Headline whole, WrappedTitle wrapped, TypeCatalog types)
    {
        Headline inner = Parse(wrapped.Title, types);
        if (wrapped.IsHint && !inner.IsDeclared)
        {
            return whole;
        }

        Headline read = inner.IsDeclared
            ? inner with { Gitmoji = whole.Gitmoji ?? inner.Gitmoji }
            : whole with { Type = wrapped.Type ?? whole.Type, Words = inner.Words };
        return read with { IsWrapped = whole.Type is null };
    }

    // "[parser] feat!: x", "parser: fix: x", "Bug 123 - fix: x". A label that Lorax does not know hides no prefix.
    private static Headline? BehindLabels(string words, TypeCatalog types)
    {
        List<string>? labels = null;
        Headline? marked = null;
        bool isBreaking = false;
        bool needsBreakingMark = false;
        int at = 0;
        for (int count = 0; count < MaxLabels && Label.Read(words, at) is { } label; count++)
        {
            isBreaking |= label.IsBreaking;
            needsBreakingMark |= label.IsPhrase || (!label.IsBreaking && types.IsType(label.Name));
            (labels ??= []).AddRange(label.SaysOnlyBreaking ? [] : [label.Name]);
            at = label.End + LeadIns.Read(words.Substring(label.End)).End;

            string rest = words.Substring(at);
            if (Declared(rest, types) is { } inner && (inner.IsMarkedBreaking || isBreaking || !needsBreakingMark))
            {
                return Labelled(inner, labels, words.Substring(0, at)) with
                {
                    IsMarkedBreaking = inner.IsMarkedBreaking || isBreaking,
                };
            }

            if (label.SaysOnlyBreaking && rest.Length > 0)
            {
                Headline untyped = TypePrefix.Read(rest, types) ?? new(null, null, false, rest, rest, null);
                marked = Labelled(untyped, labels, words.Substring(0, at)) with { IsMarkedBreaking = true };
            }
        }

        return marked;
    }

    private static Headline? Declared(string text, TypeCatalog types) =>
        Announcement(text)
        ?? (TypePrefix.Read(text, types) is { Type: { } type } inner && (types.IsType(type) || inner.IsMarkedBreaking)
            ? inner
            : null);

    // The labels are the scope. Where the prefix has one already, they stay in front of the summary.
    private static Headline Labelled(Headline inner, List<string> labels, string asWritten)
    {
        if (labels.Count == 0)
        {
            return inner;
        }

        return inner.Scope is null
            ? inner with { Scope = string.Join(", ", labels) }
            : inner with { Summary = asWritten + inner.Summary };
    }
}

using Lorax.Text;

namespace Lorax.Classification;

/// <summary>The title that <c>git revert</c> quotes.</summary>
internal static class RevertTitle
{
    /// <summary>The title of the commit that is undone: one level of <c>Revert "…"</c> is taken off. Null for any other title.</summary>
    public static string? Undone(string title) =>
        Quoted(title, "Revert ") ?? Quoted(title, "revert: ") ?? (Quoted(title, "Reapply ") is { } original ? $"Revert \"{original}\"" : null);

    /// <summary>The first change's title, when this title undoes its revert; else null.</summary>
    public static string? Restored(string title)
    {
        // Each level copies the title, so a pathological one is left as it is.
        int depth = 0;
        for (; depth < 20 && Undone(title) is { } inner; depth++)
        {
            title = inner;
        }

        return depth > 0 && depth % 2 == 0 && Undone(title) is null ? title : null;
    }

    private static string? Quoted(string title, string verb) =>
        title.StartsAtIgnoreCase(verb) && title.At(verb.Length) == '"' && title.Length > verb.Length + 2 && title[title.Length - 1] == '"'
            ? title.Substring(verb.Length + 1, title.Length - verb.Length - 2)
            : null;
}

using Lorax.Text;

namespace Lorax.Classification;

/// <summary>The titles of <c>git commit --fixup</c> and <c>--squash</c>, which name the commit to fold into.</summary>
internal static class FixupTitle
{
    private const string Amend = "amend! ";

    /// <summary>
    /// The subject, its start or the hash of the commit that the title names; null for any other title.
    /// </summary>
    public static string? Target(string title)
    {
        int at = 0;
        while (MarkLength(title, at) is > 0 and var length)
        {
            at = title.SkipSpaces(at + length);
        }

        return at > 0 && at < title.Length ? title.Substring(at) : null;
    }

    public static bool HasMark(string message) => MarkLength(message, 0) > 0;

    /// <summary>The message that an <c>amend!</c> commit gives its target; null for any other commit.</summary>
    public static string? Replacement(string message) =>
        message.StartsAt(Amend) && TitledMessage.Split(message).Body.Trim() is { Length: > 0 } body ? body : null;

    private static int MarkLength(string title, int at) => title.At(at) switch
    {
        'f' when title.StartsAt("fixup! ", at) => "fixup! ".Length,
        's' when title.StartsAt("squash! ", at) => "squash! ".Length,
        'a' when title.StartsAt(Amend, at) => Amend.Length,
        _ => 0,
    };
}

namespace Lorax.Arguments;

internal static class Booleans
{
    /// <summary>The false of a declared boolean that nobody gave. Its reference tells it from a given false.</summary>
    public static readonly object Absent = false;

    /// <summary>
    /// The boolean that a word stands for, or else the text itself. Under pwsh -File, <c>$false</c> arrives as text.
    /// </summary>
    public static object Read(string text) => text.ToUpperInvariant() switch
    {
        "TRUE" or "$TRUE" or "YES" or "ON" or "1" => true,
        "FALSE" or "$FALSE" or "NO" or "OFF" or "0" => false,
        _ => text,
    };

    /// <summary>Whether the word is true or false. In any case, it may also start with PowerShell's $.</summary>
    public static bool IsLiteral(string text, bool anyCase)
    {
        StringComparison comparison = anyCase ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
        text = anyCase && text.Length > 0 && text[0] == '$' ? text.Substring(1) : text;
        return text.Equals("true", comparison) || text.Equals("false", comparison);
    }
}

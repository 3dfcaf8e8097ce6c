using System.Globalization;
using Lorax.Text;
using Lorax.Versions;

namespace Lorax.Releasing;

/// <summary>The name of a series of pre-releases, such as <c>rc</c>.</summary>
internal static class PrereleaseLabel
{
    public static void Check(string? label)
    {
        if (label is not null && !label.Split('.').All(IsIdentifier))
        {
            string message = $"'{PlainText.Line(label)}' is no pre-release label. "
                + "Use letters, digits, hyphens and dots, as in rc or beta.";
            throw new LoraxException("InvalidPrerelease", ErrorKind.InvalidArgument, message, label);
        }
    }

    /// <summary>The pre-release's number in the label's series; null when it is of another series.</summary>
    public static long? Count(TagVersion version, string label)
    {
        if (!version.Label.StartsAtIgnoreCase(label))
        {
            return null;
        }

        if (version.Label.Length == label.Length)
        {
            return 0;
        }

        string digits = version.Label.Substring(label.Length).TrimStart('.', '-');
        return int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int count) ? count : null;
    }

    private static bool IsIdentifier(string part) =>
        part.Length > 0 && part.All(c => Ascii.IsLetter(c) || Ascii.IsDigit(c) || c == '-');
}

using System.Text.RegularExpressions;

namespace Lorax.Manifests;

/// <summary>
/// Judges the version that one crate asks of another, such as <c>1.2</c>, <c>~1.2.0</c> or <c>=1.2.0</c>.
/// </summary>
internal static class CargoRequirement
{
    /// <summary>Whether a higher version is outside the requirement. Ranges and wildcards are not judged.</summary>
    public static bool Excludes(string requirement, VersionStamp version)
    {
        Match match = Regex.Match(requirement, @"^\s*([=~^]?)\s*([0-9][\w.+-]*)\s*$");
        if (!match.Success)
        {
            return false;
        }

        var asked = new VersionStamp(match.Groups[2].Value);
        string comparison = match.Groups[1].Value;
        if (version.Label.Length > 0 || (comparison == "=" && asked.Label.Length > 0))
        {
            // Only a requirement that names a pre-release of the same number lets one in.
            return comparison == "="
                ? asked.Full != version.Full
                : asked.Label.Length == 0 || asked.Number != version.Number;
        }

        // By default, the numbers up to the first that is not zero must stay.
        int fixedCount = comparison switch
        {
            "=" => 3,
            "~" => 2,
            _ => 1 + asked.Numbers.TakeWhile(number => number == "0").Count(),
        };
        return asked.Numbers.Take(fixedCount).Zip(version.Number.Split('.'), (a, b) => a != b).Contains(true);
    }
}

using System.Text.RegularExpressions;
using Lorax.Rendering;

namespace Lorax.Updating;

/// <summary>Reads how a file's entries cite their pull requests, commits and authors.</summary>
internal static class CitationStyleReader
{
    // People cite what they can, so a file cites if this share of its entries does.
    private const double CitingShare = 0.15;

    // Commits that came in without a pull request say little about the form for those that have one.
    private const double NumberedShare = 0.1;

    // Some cite only other people's pull requests.
    // So many in the newest releases show that the file has a place for one.
    private const int FewestNumbered = 3;

    // So many lines with no citation, and hardly a hash, show that the file does not cite commits.
    private const int FewestUncited = 3;

    private static readonly Regex Address = new(@"https?://[^\s)>]+", RegexOptions.CultureInvariant);
    private static readonly Regex Hex = new("[0-9a-f]{7,40}", RegexOptions.CultureInvariant);
    private static readonly Regex Handle = new(
        @"\.com/(?:apps/)?(?<name>[\w-]+)[^/]*/?\)$|^\[?@(?<name>[\w-]+)(?!.*\]\()");

    public static CitationStyle Read(List<EntrySample> samples, PastCommits past)
    {
        CitationStyle style = ReadNumbers(samples, past);
        int uncited = samples.Count(sample => sample.Hashes.Count + sample.Bullet.MentionedNumbers.Count == 0);
        bool leavesUncited = uncited >= FewestUncited && samples.Count(sample => sample.Hashes.Count > 0) * 4 < uncited;
        return style with { LeavesCommitsUncited = leavesUncited };
    }

    /// <summary>The account that a credit names.</summary>
    public static string HandleIn(string credit) => Handle.Match(credit).Groups["name"].Value;

    private static CitationStyle ReadNumbers(List<EntrySample> samples, PastCommits past)
    {
        CitationStyle style = ReadEnds(samples, past);
        List<EntrySample> numbered = samples.FindAll(sample => sample.Bullet.MentionedNumbers.Count > 0);
        bool areManyNumbered = numbered.Count >= FewestNumbered || numbered.Count * 2 > samples.Count;
        bool prefersHashes = style.Has("hashes") && samples.Count(sample => sample.Hashes.Count > 0) >= numbered.Count;
        if (style.CitesNumbers || prefersHashes || !areManyNumbered)
        {
            return style;
        }

        // A file with more numbers than hashes cites a commit only for want of a pull request.
        if (style.Has("hashes"))
        {
            return style with { Before = InPlaceOfHashes(style.Before), After = InPlaceOfHashes(style.After) };
        }

        // The file cites in the middle of its lines, where no pattern can. The usual place is the next best.
        bool areLinked = numbered.Count(sample => sample.Bullet.Text.Contains("](http")) * 2 > numbered.Count;
        string pattern = areLinked ? "[{label}]({url})" : "{label}";
        return style with { After = " ({numbers})" + style.After, NumberPattern = pattern };
    }

    private static string InPlaceOfHashes(string pattern) => pattern.Replace("{hashes}", "{numbers}");

    // The citations at the two ends of a summary.
    private static CitationStyle ReadEnds(List<EntrySample> samples, PastCommits past)
    {
        double all = samples.Sum(sample => sample.Weight);
        List<EntrySample> citing = samples.FindAll(sample => sample.Citations != CitationStyle.None);
        List<EntrySample> numbered = citing.FindAll(sample => sample.Citations.CitesNumbers);
        bool citesSeldom = citing.Sum(sample => sample.Weight) < CitingShare * all;
        if (citesSeldom && numbered.Count < FewestNumbered)
        {
            return CitationStyle.None;
        }

        List<EntrySample> voters =
            citesSeldom || numbered.Sum(sample => sample.Weight) >= NumberedShare * all ? numbered : citing;
        CitationStyle style = Vote.Weighted(
            voters.Select(sample => (sample.Citations, sample.Weight)), CitationStyle.None);
        List<EntrySample> alike = voters.FindAll(sample => sample.Citations == style);

        // A number in the summary comes before the one that the line cites at its end.
        string? NumberOf(EntrySample sample) =>
            style.Before.Length > 0 ? sample.Numbers.FirstOrDefault() : CitedNumber(sample);

        T Usual<T>(Func<EntrySample, string?> citationOf, Func<string, T> formOf, T otherwise) => Vote.Weighted(
            alike
                .Where(sample => citationOf(sample) is not null)
                .Select(sample => (formOf(citationOf(sample)!), sample.Weight)),
            otherwise);

        return style with
        {
            NumberPattern = WithoutVaryingWord(
                Usual(NumberOf, NumberPattern, style.NumberPattern), alike.Select(NumberOf)),
            HashPattern = Usual(sample => sample.Hashes.LastOrDefault(), HashPattern, style.HashPattern),
            HashLength = Usual(sample => sample.Hashes.LastOrDefault(), HashLength, style.HashLength),
            AuthorPattern = Usual(sample => sample.Authors.LastOrDefault(), AuthorPattern, style.AuthorPattern),
            Credits = new CreditedAuthors(samples, past),
        };
    }

    private static string? CitedNumber(EntrySample sample) =>
        sample.Numbers.FindAll(number => !NamesRepository(number)) is var own
        && own.FindLast(number => number.Contains("/pull")) is { } pullRequest
            ? pullRequest
            : own.LastOrDefault();

    // "[#parser/4](address)" is another repository's, and no model for the project's own.
    private static bool NamesRepository(string cited) => Address.Replace(cited, "").Contains("/");

    private static string NumberPattern(string cited)
    {
        string withoutAddress = Address.Replace(cited, "{url}");
        return Regex.Replace(Regex.Replace(withoutAddress, @"[#!]\d+", "{label}"), @"\d+", "{number}");
    }

    // A link's text such as "BUG #4" or "FEATURE #5" says something of that one change, and a pull request is no issue.
    private static string WithoutVaryingWord(string pattern, IEnumerable<string?> cited)
    {
        Match word = Regex.Match(pattern, @"(?<=\[)[A-Za-z]+ (?=\{label\})");
        bool varies = word.Value != "PR " && cited.Any(each => each?.Contains(word.Value) == false);
        return word.Success && (varies || word.Value is "Issue " or "issue ")
            ? pattern.Remove(word.Index, word.Length)
            : pattern;
    }

    private static string HashPattern(string cited) => Hex.Replace(Address.Replace(cited, "{url}"), "{hash}");

    private static int HashLength(string cited) =>
        Hex.Match(Address.Replace(cited, "")) is { Success: true } hash ? hash.Length : 8;

    private static string AuthorPattern(string credit)
    {
        int link = credit.LastIndexOf("](", StringComparison.Ordinal);
        if (link < 0)
        {
            return Regex.Replace(credit, @"@[\w-]+(?:\\?\[bot\\?\])?", "@{handle}");
        }

        string host = string.Join("/", credit.Substring(link + 2).Split('/').Take(3));
        string label = credit.Substring(1, link - 1);
        if (label.Contains("@"))
        {
            return $"[@{{handle}}]({host}/{{handle}})";
        }

        bool isHandle = label.StartsWith(HandleIn(credit), StringComparison.OrdinalIgnoreCase) && !label.Contains(" ");
        return $"[{(isHandle ? "{handle}" : "{person}")}]({host}/{{handle}})";
    }
}

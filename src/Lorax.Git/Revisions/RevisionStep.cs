using System.Globalization;
using Lorax.Text;

namespace Lorax.Git.Revisions;

internal enum StepKind
{
    /// <summary><c>~2</c>: so many first parents back.</summary>
    Ancestor,

    /// <summary><c>^2</c>: the parent with that number.</summary>
    Parent,

    /// <summary><c>^{commit}</c>: through any tags, to an object of that kind.</summary>
    Peel,

    /// <summary><c>^{/text}</c>: the youngest ancestor whose message matches.</summary>
    Search,
}

/// <summary>One suffix of a revision, as gitrevisions(7) has them.</summary>
/// <param name="Argument">The digits, the kind or the pattern.</param>
internal sealed record RevisionStep(StepKind Kind, string Argument)
{
    /// <summary>
    /// The count of <c>~</c> or <c>^</c>, which is 1 when left out. Null when it is too large to be one.
    /// </summary>
    public int? Number
    {
        get
        {
            string digits = Argument.Length == 0 ? "1" : Argument;
            bool fits = int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int number);
            return fits ? number : null;
        }
    }

    /// <summary>Splits a revision into the name that it starts with, and the steps to take from there.</summary>
    public static (string Name, List<RevisionStep> Steps) Split(string revision)
    {
        // Like git, this reads from the right, which lets a pattern hold braces.
        var steps = new List<RevisionStep>();
        int end = revision.Length;
        while ((TakeCount(revision, ref end) ?? TakeBraces(revision, ref end)) is { } step)
        {
            steps.Add(step);
        }

        steps.Reverse();
        return (revision.Substring(0, end), steps);
    }

    private static RevisionStep? TakeCount(string revision, ref int end)
    {
        int digits = end;
        while (Ascii.IsDigit(revision.At(digits - 1)))
        {
            digits--;
        }

        char sign = revision.At(digits - 1);
        if (sign is not ('~' or '^'))
        {
            return null;
        }

        StepKind kind = sign == '~' ? StepKind.Ancestor : StepKind.Parent;
        var step = new RevisionStep(kind, revision.Substring(digits, end - digits));
        end = digits - 1;
        return step;
    }

    private static RevisionStep? TakeBraces(string revision, ref int end)
    {
        int open = revision.At(end - 1) == '}' ? revision.LastIndexOf("^{", end - 1, StringComparison.Ordinal) : -1;
        if (open < 0)
        {
            return null;
        }

        string inside = revision.Substring(open + 2, end - open - 3);
        end = open;
        return inside.At(0) == '/' ? new(StepKind.Search, inside.Substring(1)) : new(StepKind.Peel, inside);
    }
}

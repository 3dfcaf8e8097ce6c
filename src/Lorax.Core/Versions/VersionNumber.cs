namespace Lorax.Versions;

/// <summary>The numbers of a version, without its prefix, label or spelling.</summary>
internal sealed record VersionNumber(long Major, long Minor, long Patch, long Revision = 0) : IComparable<VersionNumber>
{
    public static VersionNumber Zero { get; } = new(0, 0, 0);

    /// <summary>
    /// Whether the first number is a year or a whole date, as in <c>2024.06.1</c> or <c>20240601.2</c>.
    /// </summary>
    public bool IsCalendar => Major is (>= 1990 and < 2100) or (>= 1990_01 and < 2100_00) or >= 1990_01_01;

    public VersionNumber Raise(Bump bump) => bump switch
    {
        Bump.Major => new(Major + 1, 0, 0),

        // A year has no thirteenth month.
        Bump.Minor when IsCalendar && Major < 2100 && Minor == 12 => new(Major + 1, 1, 0),
        Bump.Minor => new(Major, Minor + 1, 0),
        Bump.Patch => new(Major, Minor, Patch + 1),
        _ => this,
    };

    /// <summary>The most significant part in which this number differs from an earlier one.</summary>
    public Bump StepFrom(VersionNumber earlier)
    {
        if (Major != earlier.Major)
        {
            return Bump.Major;
        }

        return Minor != earlier.Minor ? Bump.Minor : Bump.Patch;
    }

    public bool IsAbove(VersionNumber other) => CompareTo(other) > 0;

    /// <summary>Whether the major and minor numbers are the same.</summary>
    public bool IsOnLineOf(VersionNumber other) => Major == other.Major && Minor == other.Minor;

    public int CompareTo(VersionNumber? other)
    {
        if (other is null)
        {
            return 1;
        }

        if (!IsOnLineOf(other))
        {
            return Major != other.Major ? Major.CompareTo(other.Major) : Minor.CompareTo(other.Minor);
        }

        return Patch != other.Patch ? Patch.CompareTo(other.Patch) : Revision.CompareTo(other.Revision);
    }
}

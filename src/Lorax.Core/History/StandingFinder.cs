using Lorax.Versions;

namespace Lorax.History;

/// <summary>Finds the releases that the range's end follows, and whether it is on a maintenance branch.</summary>
internal sealed class StandingFinder
{
    private readonly List<CommitNode> _releases;
    private readonly List<ReleaseTag> _stableTags;
    private readonly CommitNode _end;
    private readonly CommitRange _range;
    private readonly Func<string, CommitRecord> _read;

    // The releases that have one of the end's commits, newest first, and the newest that the end contains.
    private readonly List<CommitNode> _sharing;
    private readonly CommitNode? _contained;

    /// <param name="tags">Every release, whether or not the walk has read it.</param>
    /// <param name="read">Gives the commit with a hash.</param>
    public StandingFinder(
        ReleaseOrder order, List<ReleaseTag> tags, CommitNode end, CommitRange range, Func<string, CommitRecord> read)
    {
        (_releases, _end, _range, _read) = (order.Releases, end, range, read);
        _stableTags = tags.FindAll(tag => tag.Version is { IsPrerelease: false } && !order.Future.Contains(tag));
        _contained = _releases.Find(release => release.IsReached);
        _sharing =
        [
            .. order.Commits.Where(node => node.IsReached).Select(node => node.Release).OfType<CommitNode>().Distinct(),
        ];
    }

    private Branch Branch => _range.Branch;

    private bool IsAtStableRelease => _end.Tag is { IsPrerelease: false };

    /// <summary>
    /// How far back the graph must be known to tell a maintenance branch; null when there is no question.
    /// </summary>
    public long? TimeToReadBackTo() =>
        !IsAtStableRelease && ReleaseOnLaterLine() is { } later
            ? Math.Min(later.CommitTime(_read), _contained!.Time)
            : null;

    public Standing Find()
    {
        VersionNumber? line = MaintainedLine();
        List<CommitNode> followed = _releases.FindAll(release => IsOn(line, release.Tag!));
        CommitNode? stable = followed.Find(release => !release.Tag!.IsPrerelease && IsFollowedStable(release));
        CommitNode? latest = followed.Find(release =>
            release == stable || (release.Tag!.IsPrerelease && IsFollowedPrerelease(release)));

        // The past has no next version, and so no release that it must be above.
        ReleaseTag? highest = _range.IgnoresFuture ? null : HighestBeside(latest?.Tag, line);
        return new(latest?.Tag, stable?.Tag, highest, line is null ? null : Describe(line));
    }

    private static bool IsOn(VersionNumber? line, ReleaseTag tag) =>
        line is null || tag.Version is null || !tag.Version.Number.IsAbove(line) || tag.Version.Number.IsOnLineOf(line);

    // A pattern may take several packages' tags, and their numbers have nothing to do with each other.
    private ReleaseTag? HighestBeside(ReleaseTag? release, VersionNumber? line) =>
        ReleaseTag.Highest(
            _stableTags.Where(tag => tag.Version!.Package == release?.Version?.Package && IsOn(line, tag)));

    /// <summary>The highest release, if the end may have been left behind by it.</summary>
    private ReleaseTag? ReleaseOnLaterLine()
    {
        if (Branch.IsMainLine || _contained?.Tag!.Version is not { } own)
        {
            return null;
        }

        return HighestBeside(_contained.Tag, null) is { } highest && !IsOn(own.Number, highest) ? highest : null;
    }

    /// <summary>A version of the older line that the branch keeps up; null when it keeps up none.</summary>
    private VersionNumber? MaintainedLine()
    {
        if (Branch.ReleaseLine is { } line && HasShipped(line) && (_contained is null || IsOn(line, _contained.Tag!)))
        {
            return line;
        }

        if (ReleaseOnLaterLine() is not { } highest)
        {
            return null;
        }

        if (_sharing.Select(release => release.Tag!.Version!.Number).FirstOrDefault(Branch.NamesLineOf) is { } named)
        {
            return IsOn(named, highest) ? null : named;
        }

        VersionNumber own = _contained!.Tag!.Version!.Number;
        CommitNode? later = _releases.Find(release => release.Record.Hash == highest.Commit);
        if (later is { IsReached: true })
        {
            return null;
        }

        if (IsAtStableRelease || Branch.IsForMaintenance || Branch.NamesMajorOf(own))
        {
            return own;
        }

        // With no telling name, it is one if it left at a release, or has made a release of its own since.
        bool leftAtRelease = _sharing.TrueForAll(release => IsOn(own, release.Tag!));
        return leftAtRelease || later?.Contains(_contained) == false ? own : null;
    }

    private bool HasShipped(VersionNumber line) =>
        _sharing.Count > 0 && _stableTags.Exists(tag => tag.Version!.Number.IsOnLineOf(line));

    private string Describe(VersionNumber line)
    {
        bool isLastMinor = !_stableTags.Exists(tag =>
            tag.Version!.Major == line.Major && tag.Version.Minor > line.Minor);
        return Branch.NamesMajorOf(line) && isLastMinor ? $"{line.Major}" : $"{line.Major}.{line.Minor}";
    }

    // A release that has none of the end's commits counts when it came later: a fix on a release branch, for one.
    private bool IsFollowedStable(CommitNode release)
    {
        if (_sharing.Contains(release))
        {
            return true;
        }

        CommitNode? shared = _sharing.Find(other => !other.Tag!.IsPrerelease);
        return !_range.IgnoresFuture && (shared is null || release.Time >= shared.Time);
    }

    // A release branch's candidates follow the first of them, which was cut from this branch.
    private bool IsFollowedPrerelease(CommitNode release) =>
        release.IsReached
        || (IsOn(Branch.ReleaseLine, release.Tag!) && _sharing.Exists(first => StartsCandidatesFor(release, first)));

    private bool StartsCandidatesFor(CommitNode release, CommitNode first) =>
        first.Tag!.Version is { IsPrerelease: true } version
        && version.Number == release.Tag!.Version!.Number
        && (first.IsReached || !IsOfPreviewBranch(first));

    /// <summary>
    /// Whether a pre-release is of a branch that prepares a later version while this one goes on releasing.
    /// </summary>
    private bool IsOfPreviewBranch(CommitNode prerelease)
    {
        CommitNode? fork = prerelease;
        while (fork is { IsReached: false, FirstParent: not null })
        {
            fork = fork.FirstParent;
        }

        CommitNode? stable = _releases.Find(release => release.IsReached && !release.Tag!.IsPrerelease);
        bool leftBeforeStable = stable is not null && fork != stable
            && (fork!.Time < stable.Time || stable.Contains(fork));
        return leftBeforeStable || Branch.PreviewTips().Any(tip => IsOnFirstParentLine(prerelease, tip));
    }

    private bool IsOnFirstParentLine(CommitNode node, string tip)
    {
        HashSet<string> seen = [];
        CommitRecord record = _read(tip);
        while (record.Hash != node.Record.Hash && record.Parents.Length > 0
            && record.CommitDate?.UtcTicks >= node.Time && seen.Add(record.Hash))
        {
            record = _read(record.Parents[0]);
        }

        return record.Hash == node.Record.Hash;
    }
}

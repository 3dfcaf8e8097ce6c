using Lorax.Changelogs;

namespace Lorax.Updating;

/// <summary>One of a file's groups, with the entries that its releases have under it.</summary>
internal sealed class KnownGroup
{
    // A group whose title says nothing holds one kind of change if this share of its entries is of that kind.
    private const double LeadingShare = 0.4;
    private const int MaxJudged = 40;

    private readonly Dictionary<ChangeKind, double> _shares = [];

    public KnownGroup(string title, List<EntrySample> samples, PastCommits past)
    {
        Title = title;
        Weight = samples.Sum(sample => sample.Weight);
        (Role, Kind) = GroupNames.MeaningOf(title);
        IsNamed = Kind is not null || Role != GroupRole.Changes;
        if (IsNamed || samples.Count == 0)
        {
            return;
        }

        List<Entry> entries = [.. samples.Take(MaxJudged).Select(sample => EntryOf(sample, past)).OfType<Entry>()];
        foreach (IGrouping<ChangeKind, Entry> same in entries.GroupBy(ChangeKinds.Of))
        {
            _shares[same.Key] = (double)same.Count() / entries.Count;
        }

        Role = entries.Count(entry => entry.IsBreaking) * 2 > entries.Count ? GroupRole.Breaks : Role;
        Kind = _shares
            .Where(share => share.Key != ChangeKind.Changed && share.Value >= LeadingShare)
            .OrderByDescending(share => share.Value)
            .Select(share => (ChangeKind?)share.Key)
            .FirstOrDefault();
    }

    /// <summary>In Markdown, as the newest release that has it writes it.</summary>
    public string Title { get; }

    /// <summary>How much it is used.</summary>
    public double Weight { get; }

    public GroupRole Role { get; }

    /// <summary>
    /// The kind of change that it holds. Null if it holds several, as a group for one part of the product does.
    /// </summary>
    public ChangeKind? Kind { get; }

    /// <summary>Its title is one of the usual English ones.</summary>
    public bool IsNamed { get; }

    /// <summary>How much it is used for one kind of change.</summary>
    public double WeightOf(ChangeKind kind) => _shares.TryGetValue(kind, out double share) ? share * Weight : 0;

    // The commit knows best, since the bullet may be in any language. One that says nothing leaves it to the words.
    private static Entry? EntryOf(EntrySample sample, PastCommits past)
    {
        Entry? cited = past.EntryOf(sample);
        bool isTelling = cited is not null && (cited.IsBreaking || ChangeKinds.Of(cited) != ChangeKind.Changed);
        return isTelling ? cited : EntryOfWords(sample, past);
    }

    // People start a note with what they did, more surely than a commit's author does.
    private static Entry? EntryOfWords(EntrySample sample, PastCommits past)
    {
        Entry? entry = past.EntryOfWords(sample);
        string? type = ChangeKinds.Verb(entry?.Summary ?? "") switch
        {
            "fix" or "fixed" or "fixes" or "correct" or "corrected" or "repair" or "repaired" or "prevent" => "fix",
            "add" or "added" or "adds" or "new" or "introduce" or "introduced" or "support" => "feature",
            _ => null,
        };
        if (entry is { DeclaredType: null } && type is not null && !ChangeKinds.Of(entry).IsHousekeeping())
        {
            entry.Type = type;
        }

        return entry;
    }
}

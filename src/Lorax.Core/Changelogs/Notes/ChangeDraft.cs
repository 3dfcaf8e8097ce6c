namespace Lorax.Changelogs;

/// <summary>The commits that will be one line of notes, before it is known what kind of change they are.</summary>
internal sealed class ChangeDraft(Entry lead)
{
    /// <summary>The entry whose words the line has.</summary>
    public Entry Lead { get; set; } = lead;

    /// <summary>The entries inside a pull request or a squash, which help to decide its kind.</summary>
    public List<Entry> Inner { get; } = [];

    /// <summary>Whether it also holds work that has no entry: the commits that a squash lists with no prefix.</summary>
    public bool HasUnlistedWork { get; init; }

    /// <summary>The entries that belong to it and have no say: merges, reverts, fixups and cherry-picks.</summary>
    public List<Entry> Others { get; } = [];

    /// <summary>Its pull request, and those that brought the change back or picked it.</summary>
    public List<int> PullRequests { get; } = [];

    /// <summary>Why it gets no line. Null when it gets one.</summary>
    public string? Omission { get; set; }

    public bool IsReverted { get; set; }

    public IEnumerable<Entry> Entries => Inner.Concat(Others).Prepend(Lead);
}

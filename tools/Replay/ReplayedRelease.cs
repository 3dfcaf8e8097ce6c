namespace Lorax.Replay;

/// <summary>What the maintainers wrote for a release, beside what Lorax wrote for it.</summary>
internal sealed record ReplayedRelease(string Name, Notes Theirs, Notes Ours, Explanations Explanations)
{
    /// <summary>The pull requests that have a line in any section that Lorax added, cited or not.</summary>
    public HashSet<int> SeenAnywhere { get; init; } = [];

    /// <summary>The releases that the file had before.</summary>
    public List<Notes> Earlier { get; init; } = [];

    public IEnumerable<int> Seen => Numbers(Theirs).Intersect(SeenAnywhere);

    public IEnumerable<int> InBoth => Numbers(Theirs).Intersect(Numbers(Ours));

    public IEnumerable<int> Placed => InBoth.Where(number => Theirs.Shown[number].Intersect(Ours.Shown[number]).Any());

    public IEnumerable<int> Exact => InBoth.Where(number => Theirs.Lines[number].Intersect(Ours.Lines[number]).Any());

    /// <summary>Whether their heading's form and their bullet were there to be copied, however long ago.</summary>
    public bool HasKnownStyle =>
        Earlier.Exists(other => other.HeadingForm == Theirs.HeadingForm)
        && Earlier.Exists(other => other.Bullet == Theirs.Bullet);

    public bool HasTheirStyle => Ours.HeadingForm == Theirs.HeadingForm && Ours.Bullet == Theirs.Bullet;

    public string Describe() => $"""
        ======== {Name}
        -------- The maintainers
        {Theirs.Text}
        -------- Lorax
        {Ours.Text}
        -------- Differences
        Not found:  {string.Concat(Numbers(Theirs).Except(InBoth).Select(WhyNotFound))}
        Not wanted: {string.Join(' ', Numbers(Ours).Except(InBoth))}
        Misplaced:  {string.Join(' ', InBoth.Except(Placed))}
        Style:      {(HasTheirStyle ? "same" : $"{StyleOf(Ours)} for {StyleOf(Theirs)}")}

        """;

    private static string StyleOf(Notes notes) => $"'{notes.HeadingForm}' {notes.Bullet}";

    private static IEnumerable<int> Numbers(Notes notes) => notes.Shown.Select(cited => cited.Key);

    private string WhyNotFound(int number) => $"\n    {number}: {Explanations.Of(number)}";
}

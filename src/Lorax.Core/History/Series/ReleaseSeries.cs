using Lorax.Versions;

namespace Lorax.History;

/// <summary>Why a family of tags was taken for the releases.</summary>
internal enum SeriesGround
{
    OnlyFamily,
    Revision,
    IncludedPath,
    ProductsName,

    /// <summary>The tags have the product's name, but the project seems to have stopped making them.</summary>
    AbandonedName,
    MostUsed,
}

/// <summary>
/// The tags that are one product's releases: a family, with those that it replaced or that replaced it.
/// </summary>
/// <param name="Families">The chosen family comes first.</param>
/// <param name="Others">The families that are left out, the most used first.</param>
internal sealed record ReleaseSeries(List<TagFamily> Families, List<TagFamily> Others, SeriesGround Ground)
{
    private const int MostNamed = 5;
    private const int ManyTags = 10;

    /// <summary>A tag by which a later reading of the repository can ask for the same series.</summary>
    public string Anchor => Families[0].Highest.Name;

    /// <summary>
    /// A version or a commit that two of the families have is one release, under the chosen family's tag.
    /// </summary>
    public List<ReleaseTag> Tags()
    {
        List<ReleaseTag> tags = [.. Families[0].Tags];
        foreach (TagFamily family in Families.Skip(1))
        {
            HashSet<string> known = [.. tags.Select(tag => tag.Version!.ToKey())];
            ILookup<string, VersionNumber> onCommit = tags.ToLookup(tag => tag.Commit, tag => tag.Version!.Number);
            tags.AddRange(family.Tags.Where(tag =>
                !known.Contains(tag.Version!.ToKey())
                && !(tag.IsPrerelease && onCommit[tag.Commit].Contains(tag.Version.Number))));
        }

        return tags;
    }

    /// <summary>The series that the hints point to, else the most used.</summary>
    /// <param name="read">Gives the commit with a hash.</param>
    public static ReleaseSeries Choose(List<TagFamily> families, SeriesHints hints, Func<string, CommitRecord> read)
    {
        if (families.Count == 1)
        {
            return new(families, [], SeriesGround.OnlyFamily);
        }

        var clock = new TagClock(read);
        List<TagFamily> byUse =
        [
            .. families.OrderByDescending(family => family.Tags.Count)
                .ThenByDescending(family => clock.MomentOf(family.Highest))
                .ThenBy(family => family.Name, StringComparer.Ordinal),
        ];
        bool hasOnlyStamps = byUse.TrueForAll(family => family.IsStamp);
        List<TagFamily> candidates = byUse.FindAll(family => hasOnlyStamps || !family.IsStamp);
        var succession = new FamilySuccession(candidates, hints, clock);

        (TagFamily usual, SeriesGround ground) = WithoutRevision(candidates, hints);
        List<TagFamily> chosen = succession.SeriesOf(usual);
        TagFamily? named = hints.TagNames.SelectMany(name => candidates.Where(family => family.Has(name)))
            .FirstOrDefault();
        if (named is not null && (chosen.Contains(named) || !IsDateBesideVersions(named, usual)))
        {
            chosen = chosen.Contains(named) ? [named, .. chosen.Except([named])] : succession.SeriesOf(named);
            ground = SeriesGround.Revision;
        }

        if (ground == SeriesGround.ProductsName
            && candidates.Except(chosen).Any(other => TookOver(other, chosen, clock)))
        {
            ground = SeriesGround.AbandonedName;
        }

        return new(chosen, [.. byUse.Except(chosen)], ground);
    }

    public void Report(Reporter reporter)
    {
        string chosen = $"The releases are {List(Families)}";
        if (Others.Count == 0)
        {
            reporter.Explain(chosen + ".");
            return;
        }

        string message = $"{chosen}, {Because()}. These are left out: {List(Others)}.";
        if (Ground is SeriesGround.MostUsed or SeriesGround.AbandonedName && Others.Exists(family => !family.IsStamp))
        {
            reporter.Warn(message, Remedy.ChooseSeries);
        }
        else
        {
            reporter.Explain(message);
        }
    }

    private static (TagFamily, SeriesGround) WithoutRevision(List<TagFamily> byUse, SeriesHints hints)
    {
        if (MostUsed(byUse.FindAll(hints.IsNamedForPath)) is { } package)
        {
            return (package, SeriesGround.IncludedPath);
        }

        TagFamily? own = MostUsed(byUse.FindAll(hints.IsProducts))
            ?? MostUsed(byUse.FindAll(family => family.IsGeneric));
        return own is not null ? (own, SeriesGround.ProductsName) : (MostUsed(byUse)!, SeriesGround.MostUsed);
    }

    // Dates beside counted versions are stamps, however many they are. One version among many dates is a stray.
    private static TagFamily? MostUsed(List<TagFamily> byUse)
    {
        TagFamily? counted = byUse.Find(family => !family.IsCalendar);
        bool isStray = counted is { Tags.Count: 1 } && byUse[0].Tags.Count >= ManyTags;
        return counted is null || isStray ? byUse.FirstOrDefault() : counted;
    }

    private static bool TookOver(TagFamily other, List<TagFamily> series, TagClock clock) =>
        other is { IsCalendar: false, Tags.Count: >= ManyTags }
        && series.TrueForAll(family => clock.MomentOf(family.Highest) < clock.MomentOf(other.Lowest));

    // A range may well start at the last deployment. That does not make deployments the releases.
    private static bool IsDateBesideVersions(TagFamily named, TagFamily usual) =>
        named.IsCalendar && !usual.IsCalendar && named.Name.Length == 0;

    private static string List(List<TagFamily> families)
    {
        string named = string.Join(", ", families.Take(MostNamed).Select(family => family.Description));
        return families.Count > MostNamed ? $"{named} and {families.Count - MostNamed} more" : named;
    }

    private string Because() => Ground switch
    {
        SeriesGround.Revision => "since the range starts or ends at one",
        SeriesGround.IncludedPath => "which are named for the included path",
        SeriesGround.ProductsName => "which name no other package",
        SeriesGround.AbandonedName => "which name no other package, but seem to be out of use",
        _ => "only because they are the most used",
    };
}

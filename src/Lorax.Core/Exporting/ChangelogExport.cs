using Lorax.Changelogs;
using Lorax.Rendering;

namespace Lorax.Exporting;

/// <summary>The one way from entries to a changelog, as text or as a file.</summary>
internal sealed record ChangelogExport(ChangelogBuilder Builder, ProbeOpener OpenRepository)
{
    /// <summary>Null to go by the file's name, and then by its contents.</summary>
    public ChangelogFormat? Format { get; init; }

    public ChangelogTemplate? Template { get; init; }

    public CancellationToken Cancellation { get; init; }

    public Reporter Reporter => Builder.Reporter;

    public string ToText(IReadOnlyList<Entry> entries)
    {
        WarnOfMissingAddress(entries, Format);
        using RepositoryProbe? repository = Builder.MakesNotes(entries) ? Probe(entries) : null;
        Changelog changelog = BuilderFor(entries, null, repository).Build(entries);
        return Template?.Render(changelog, Builder.Projects, Cancellation)
            ?? (Format ?? ChangelogFormats.Default(changelog.IsNotes)).Render(changelog, Builder.Projects);
    }

    /// <param name="entries">At least one.</param>
    /// <param name="approve">Asked just before the file is changed, and only if it would be.</param>
    /// <returns>Whether the file changed.</returns>
    public bool ToFile(IReadOnlyList<Entry> entries, ExportTarget target, Func<bool> approve)
    {
        using RepositoryProbe? repository = Probe(entries);
        return FileFor(entries, target, repository).Write(entries, approve);
    }

    /// <summary>What <see cref="ToFile"/> would make of the file. Nothing is written.</summary>
    public PreparedFile Prepare(IReadOnlyList<Entry> entries, ExportTarget target)
    {
        using RepositoryProbe? repository = Probe(entries);
        return FileFor(entries, target, repository).Prepare(entries);
    }

    /// <summary>Whether the file exists, and lists every commit in the Lorax layout.</summary>
    public bool ListsEveryCommit(ExportTarget target) => new ChangelogFile(this, target).ListsEveryCommit();

    private ChangelogFile FileFor(IReadOnlyList<Entry> entries, ExportTarget target, RepositoryProbe? repository)
    {
        WarnOfMissingAddress(entries, Format ?? ChangelogFormats.ForPath(target.Path));
        target = target with { Path = ChangelogPath.AsOnDisk(target.Path) };
        return new(this with { Builder = BuilderFor(entries, target, repository) }, target);
    }

    private ChangelogBuilder BuilderFor(IReadOnlyList<Entry> entries, ExportTarget? target, RepositoryProbe? repository)
    {
        ChangelogBuilder builder = Builder with { Repository = repository };
        return builder with { Habits = HabitSource.For(builder, entries, target) };
    }

    private RepositoryProbe? Probe(IReadOnlyList<Entry> entries) =>
        entries is [{ Commit.Repository: { } repository }, ..] ? OpenRepository(repository, Cancellation) : null;

    private void WarnOfMissingAddress(IReadOnlyList<Entry> entries, ChangelogFormat? format)
    {
        Commit? commit = entries.FirstOrDefault(entry => entry.Commit.Hash.Length > 0)?.Commit;
        if (format != ChangelogFormat.Text
            && commit is not null
            && Builder.Projects.Of(commit).Links.Commit(commit.Hash) is null)
        {
            Reporter.Warn("The repository has no web address, so commits and issues are not linked. "
                + "Add a remote, or set \"url\" in lorax.json.");
        }
    }
}

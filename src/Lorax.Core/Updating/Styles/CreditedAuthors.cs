using Lorax.Rendering;

namespace Lorax.Updating;

/// <summary>Knows from a file's lines for earlier commits whether it credits an author, and by which account.</summary>
internal sealed class CreditedAuthors(List<EntrySample> samples, PastCommits past) : Credits
{
    // One line without a credit may be a slip.
    private const int FewestUncredited = 3;

    private readonly Lazy<ILookup<string, EntrySample>> _linesByAddress = new(() => LinesByAddress(samples, past));
    private readonly Lazy<ILookup<string, string>> _handlesByName = new(() => HandlesByName(past));

    public override string? HandleOf(Commit commit)
    {
        List<string> credited =
        [
            .. from sample in _linesByAddress.Value[commit.AuthorEmail]
               where sample.Authors.Count == 1 && sample.Citations.Has("author")
               select CitationStyleReader.HandleIn(sample.Authors[0]),
        ];
        credited.RemoveAll(handle => !Handles.IsValid(handle));
        return Usual(credited.Count > 0 ? credited : [.. _handlesByName.Value[commit.AuthorName]]);
    }

    // A file that thanks contributors mostly does not thank its maintainers.
    public override bool PassesOver(Commit commit)
    {
        List<EntrySample> lines = [.. _linesByAddress.Value[commit.AuthorEmail]];
        int uncredited = lines.Count(sample => sample.Authors.Count == 0 && !NamesPerson(sample, commit));
        return uncredited >= FewestUncredited && uncredited * 5 > lines.Count * 4;
    }

    private static bool NamesPerson(EntrySample sample, Commit commit) =>
        commit.AuthorName.Length > 0 && sample.Bullet.Text.Contains(commit.AuthorName);

    // Null where one author's commits lead to several people.
    private static string? Usual(List<string> handles)
    {
        string? usual = Vote.Weighted(handles.Select(handle => ((string?)handle, 1.0)), null);
        return handles.Count(handle => handle == usual) * 3 > handles.Count * 2 ? usual : null;
    }

    private static ILookup<string, EntrySample> LinesByAddress(List<EntrySample> samples, PastCommits past) => (
        from sample in samples
        let commit = past.EntryOf(sample) is { } entry ? past.AuthorsCommit(entry.Commit) : null
        where commit is { AuthorEmail.Length: > 0 }
        select (commit.AuthorEmail, sample))
        .ToLookup(line => line.AuthorEmail, line => line.sample, StringComparer.OrdinalIgnoreCase);

    // People commit from several addresses, and a host's private one names the account.
    // A name of one word may be several people's.
    private static ILookup<string, string> HandlesByName(PastCommits past) => (
        from commit in past.Commits
        where commit.AuthorName.Contains(" ")
        let handle = Handles.FromAddress(commit.AuthorEmail)
        where handle is not null
        select (commit.AuthorName, handle))
        .ToLookup(person => person.AuthorName, person => person.handle);
}

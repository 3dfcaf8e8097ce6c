using Lorax.Rendering;

namespace Lorax.Updating;

/// <summary>Knows an author's account from the lines on which the file has credited their earlier commits.</summary>
internal sealed class CreditedAuthors(List<EntrySample> samples, PastCommits past)
{
    private readonly Lazy<ILookup<string, string>> _handlesByAddress = new(() => Credits(samples, past));

    /// <returns>
    /// Null if the file has never credited the author, or has credited their commits to several people.
    /// </returns>
    public string? HandleOf(Commit commit)
    {
        List<string> handles = [.. _handlesByAddress.Value[commit.AuthorEmail]];
        string? usual = Vote.Weighted(handles.Select(handle => ((string?)handle, 1.0)), null);
        return handles.Count(handle => handle == usual) * 3 > handles.Count * 2 ? usual : null;
    }

    // A merge's author is whoever pressed the button.
    private static ILookup<string, string> Credits(List<EntrySample> samples, PastCommits past) => (
        from sample in samples
        where sample.Authors.Count == 1 && sample.Citations.Has("author")
        let commit = past.EntryOf(sample)?.Commit
        let handle = CitationStyleReader.HandleIn(sample.Authors[0])
        where commit is { IsMerge: false, AuthorEmail.Length: > 0 } && Handles.IsValid(handle)
        select (commit.AuthorEmail, Handle: handle))
        .ToLookup(credit => credit.AuthorEmail, credit => credit.Handle, StringComparer.OrdinalIgnoreCase);
}

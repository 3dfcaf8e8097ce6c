using LibGit2Sharp;
using Lorax.Git.Revisions;
using Lorax.Text;

namespace Lorax.Git.Readers;

/// <summary>Looks up the name at a revision's start with libgit2, and supplies the forms that libgit2 lacks.</summary>
internal sealed class LibGit2Names
{
    private const string Branches = "refs/heads/";
    private const int ShortestHash = 4;
    private const int HashLength = 40;

    private readonly Repository _repository;
    private readonly RepositoryReader _reader;
    private readonly LooseObjectGuard _guard;

    public LibGit2Names(Repository repository, RepositoryReader reader)
    {
        _repository = repository;
        _reader = reader;
        _guard = new(new LooseObjects(reader.Location.ReadObjectDirectories()));
        repository.ObjectDatabase.AddBackend(_guard, LooseObjectGuard.Priority);
    }

    /// <summary>The hash of the object that a name stands for, or null.</summary>
    public string? Resolve(string name)
    {
        try
        {
            _guard.Damage = null;
            return Expand(name) is { } expanded ? Lookup(expanded) : null;
        }
        catch (LibGit2SharpException)
        {
            return _guard.Damage is null ? null : throw _guard.Damage;
        }
    }

    /// <summary>Puts references in the place of <c>@{-1}</c>, <c>@{upstream}</c> and <c>@{push}</c>.</summary>
    private string? Expand(string name)
    {
        if (name.StartsAt("@{-") && name.IndexOf('}') is > 0 and var end)
        {
            if (!int.TryParse(name.Substring(3, end - 3), out int count) || EarlierCheckout(count) is not { } earlier)
            {
                return null;
            }

            name = earlier + name.Substring(end + 1);
        }

        int open = name.IndexOf("@{", StringComparison.Ordinal);
        int close = open < 0 ? -1 : name.IndexOf('}', open);
        string mark = close < 0 ? "" : name.Substring(open + 2, close - open - 2).ToUpperInvariant();
        if (mark is not ("U" or "UPSTREAM" or "PUSH"))
        {
            return name;
        }

        string? branch = name.Substring(0, open) is not ("" or "HEAD") and var named ? named : CurrentBranch();
        if (branch is null)
        {
            return null;
        }

        var tracking = new BranchTracking(_reader.Configuration);
        string? reference = mark == "PUSH" ? tracking.Push(branch) : tracking.Upstream(branch);
        return reference is null ? null : reference + name.Substring(close + 1);
    }

    /// <summary>Null when HEAD is detached.</summary>
    private string? CurrentBranch() =>
        _repository.Refs.Head?.TargetIdentifier is { } target && target.StartsAt(Branches)
            ? target.Substring(Branches.Length)
            : null;

    /// <summary>The branch or commit that was checked out so many switches ago.</summary>
    private string? EarlierCheckout(int count)
    {
        const string Switch = "checkout: moving from ";
        return _repository.Refs.Log("HEAD")
            .Select(entry => entry.Message ?? "")
            .Where(message => message.StartsAt(Switch))
            .Select(message => message.Substring(Switch.Length).Split(' ')[0])
            .ElementAtOrDefault(count - 1);
    }

    private string? Lookup(string name)
    {
        try
        {
            return _repository.Lookup(name)?.Sha;
        }
        catch (AmbiguousSpecificationException) when (name.Length >= ShortestHash && name.All(Uri.IsHexDigit))
        {
            // Where a commit is wanted, git does not count the trees and files whose hashes start the same.
            List<string> commits = [.. StartingWith(name).Where(IsCommitOrTag).Select(found => found.Sha)];
            return commits.Count == 1 ? commits[0] : null;
        }
    }

    private static bool IsCommitOrTag(LibGit2Sharp.GitObject found) => found is LibGit2Sharp.Commit or TagAnnotation;

    private IEnumerable<LibGit2Sharp.GitObject> StartingWith(string prefix)
    {
        try
        {
            // A branch may have the prefix for its name.
            LibGit2Sharp.GitObject? found = _repository.Lookup(prefix);
            return found is not null && found.Sha.StartsAtIgnoreCase(prefix) ? [found] : [];
        }
        catch (AmbiguousSpecificationException) when (prefix.Length < HashLength)
        {
            return "0123456789abcdef".SelectMany(digit => StartingWith(prefix + digit));
        }
    }
}

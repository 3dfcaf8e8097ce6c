using Lorax.Git.Objects;

namespace Lorax.Git.Readers;

/// <summary>The reader for what libgit2 cannot open: SHA-256, reftable, and formats yet to come.</summary>
internal sealed class GitProgramReader : RepositoryReader
{
    private readonly GitProgram _git;

    public GitProgramReader(RepositoryLocation location, GitProgram git)
        : base(location)
    {
        _git = git;
        try
        {
            using GitProcess check = git.Start("rev-parse --git-dir");
            check.ReadUntil('\n');
        }
        catch (InvalidDataException refusal)
        {
            throw Refusal(location.Root, refusal);
        }
    }

    public override string Name => "the git program";

    public override ObjectStore OpenObjects() => new GitProgramStore(_git);

    public override Dictionary<string, string> ReadReferences(string prefix)
    {
        var references = new Dictionary<string, string>();
        using GitProcess list = _git.Start("for-each-ref --format=%(objectname)%20%(refname) " + prefix);
        while (list.Peek() >= 0)
        {
            string hash = list.ReadUntil(' ');
            references[list.ReadUntil('\n').Substring(prefix.Length)] = hash;
        }

        return references;
    }

    public override string? Resolve(string name)
    {
        if (name == "HEAD")
        {
            return ResolveHead();
        }

        try
        {
            using GitProcess lookup = _git.Start("cat-file --batch-check=%(objectname)").SkipByteOrderMark();
            string answer = Ask(lookup, name);
            if (answer.EndsWith(" ambiguous", StringComparison.Ordinal))
            {
                // Asked for a commit, git does not count the trees and files whose hashes start the same.
                answer = Ask(lookup, name + "^{commit}");
            }

            // A refusal is the request and a word, such as "v9 missing".
            return answer.Contains(" ") ? null : answer;
        }
        catch (InvalidDataException)
        {
            // Git dies of some names, such as the upstream of a branch that has none.
            return null;
        }
    }

    protected override GitConfiguration ReadConfiguration()
    {
        var settings = new List<GitSetting>();
        using GitProcess list = _git.Start("config --list --null");
        while (list.Peek() >= 0)
        {
            string[] keyAndValue = list.ReadUntil('\0').Split(['\n'], 2);
            settings.Add(new GitSetting(keyAndValue[0], keyAndValue.ElementAtOrDefault(1)));
        }

        return new(settings);
    }

    private static string Ask(GitProcess lookup, string name)
    {
        lookup.Send(name);
        return lookup.ReadUntil('\n');
    }

    private static LoraxException Refusal(string root, InvalidDataException refusal)
    {
        string cause = refusal.Message;
        if (cause.Contains("dubious ownership") || cause.Contains("unsafe repository"))
        {
            return GitErrors.NotOwned(root);
        }

        bool isNewFormat = cause.Contains("extension") || cause.Contains("repo version");
        return isNewFormat
            ? GitErrors.GitNeeded(root, $"the installed one cannot open it ({cause})")
            : GitErrors.From(root, refusal);
    }

    /// <summary>Unlike cat-file, rev-parse tells a branch whose commit is lost from one that has none.</summary>
    private string? ResolveHead()
    {
        using GitProcess lookup = _git.Start("rev-parse --revs-only HEAD");
        if (lookup.Peek() >= 0)
        {
            return lookup.ReadUntil('\n');
        }

        // This fails if the branch's file is garbled, which rev-parse passes over.
        using GitProcess branch = _git.Start("symbolic-ref HEAD");
        branch.ReadUntil('\n');
        return null;
    }
}

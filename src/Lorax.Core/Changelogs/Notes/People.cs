using Lorax.Text;

namespace Lorax.Changelogs;

/// <param name="IsNew">Whether the person's first commit is among those asked about.</param>
internal sealed record Contributor(string Name, bool IsNew);

/// <summary>The people in a history. Two signatures with the same address, or the same name, are one person.</summary>
internal sealed class People
{
    // Each name and address points towards the one that stands for its person.
    private readonly Dictionary<string, string> _sameAs = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, string> _firstCommits = new(StringComparer.OrdinalIgnoreCase);

    /// <param name="history">Newest first. Nobody is new unless it reaches the first commit of all.</param>
    public People(IEnumerable<Commit> history)
    {
        List<(string Name, string Hash)> signed = [];
        Commit? oldest = null;
        foreach (Commit commit in history)
        {
            oldest = commit;
            foreach (Person signature in Contributors.Signatures(commit))
            {
                Join(signature);
                signed.Add((signature.Name, commit.Hash));
            }
        }

        // At the cut of a shallow clone, a commit has no parents and its paths cannot be known.
        if (oldest is { Parents.Count: 0, ChangedPaths: not null })
        {
            signed.ForEach(signature => _firstCommits[Identity(signature.Name)] = signature.Hash);
        }
    }

    /// <summary>The authors and co-authors of the commits, each once, under the name that they used last.</summary>
    public List<Contributor> Behind(List<Commit> commits)
    {
        List<Person> signatures = [.. commits.SelectMany(Contributors.Signatures)];
        signatures.ForEach(Join);
        HashSet<string> hashes = [.. commits.Select(commit => commit.Hash)];
        return
        [
            .. signatures.GroupBy(signature => Identity(signature.Name), StringComparer.OrdinalIgnoreCase)
                .Select(same => new Contributor(same.First().Name, IsNew(same.Key)))
                .OrderBy(person => person.Name, StringComparer.OrdinalIgnoreCase),
        ];

        bool IsNew(string person) => _firstCommits.TryGetValue(person, out string? first) && hashes.Contains(first);
    }

    private void Join(Person signature)
    {
        // Some addresses are shared by strangers, such as noreply@github.com.
        string email = signature.Email;
        if (email.IndexOf('@') <= 0 || email.StartsAtIgnoreCase("noreply@") || email.StartsAtIgnoreCase("none@"))
        {
            return;
        }

        string byName = Identity(signature.Name);
        string byEmail = Identity($"<{email}>");
        if (!byName.Equals(byEmail, StringComparison.OrdinalIgnoreCase))
        {
            _sameAs[byEmail] = byName;
        }
    }

    private string Identity(string key)
    {
        string root = key;
        while (_sameAs.TryGetValue(root, out string? other))
        {
            root = other;
        }

        if (!ReferenceEquals(root, key))
        {
            _sameAs[key] = root;
        }

        return root;
    }
}

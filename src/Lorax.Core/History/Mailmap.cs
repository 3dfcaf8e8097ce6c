using Lorax.Text;

namespace Lorax.History;

/// <summary>
/// A project's mailmap, which gives one name and address to a person who has committed under several.
/// </summary>
internal sealed class Mailmap
{
    // A key is the address in the commit, alone or with the name in the commit. An empty part replaces nothing.
    private readonly Dictionary<string, Person> _replacements = [];
    private readonly Dictionary<string, KnownAuthor> _knownAuthors = [];

    /// <param name="text">
    /// Lines of <c>[name] &lt;address&gt; [[name in commits] &lt;address in commits&gt;]</c>. A later line wins.
    /// </param>
    public Mailmap(string text)
    {
        foreach (string line in text.Split('\n').Where(line => line.At(0) != '#'))
        {
            int position = 0;
            if (ReadPerson(line, ref position) is { Email.Length: > 0 } proper)
            {
                Add(proper, ReadPerson(line, ref position));
            }
        }
    }

    /// <summary>The person's proper name and address. Any thread may ask.</summary>
    public Person Map(Person person)
    {
        if (_replacements.Count == 0)
        {
            return person;
        }

        Person? replacement = Find(Key(person.Email, person.Name)) ?? Find(Key(person.Email, ""));
        return replacement is null ? person : Overlay(person, replacement);
    }

    /// <summary>
    /// Maps the commit's author. An author's commits then also share their strings, which saves a large history much
    /// memory.
    /// </summary>
    public void Apply(CommitRecord commit)
    {
        if (!_knownAuthors.TryGetValue(commit.AuthorEmail, out KnownAuthor? known) || known.Name != commit.AuthorName)
        {
            known = new(commit.AuthorName, Map(new(commit.AuthorName, commit.AuthorEmail)));
            _knownAuthors[commit.AuthorEmail] = known;
        }

        commit.AuthorName = known.Proper.Name;
        commit.AuthorEmail = known.Proper.Email;
    }

    /// <summary>Reads the next name and address in a line, and moves past them.</summary>
    private static Person? ReadPerson(string line, ref int position)
    {
        int open = line.IndexOf('<', position);
        int close = open < 0 ? -1 : line.IndexOf('>', open);
        if (close < 0)
        {
            return null;
        }

        string name = line.Substring(position, open - position).Trim(' ', '\t', '\r');
        position = close + 1;
        return new(name, line.Substring(open + 1, close - open - 1));
    }

    private static Person Overlay(Person person, Person replacement) => new(
        replacement.Name.Length > 0 ? replacement.Name : person.Name,
        replacement.Email.Length > 0 ? replacement.Email : person.Email);

    /// <summary>Git ignores the case of ASCII letters only.</summary>
    private static string Key(string email, string name)
    {
        char[] key = (email + "\n" + name).ToCharArray();
        for (int i = 0; i < key.Length; i++)
        {
            key[i] = Ascii.IsLetter(key[i]) ? char.ToLowerInvariant(key[i]) : key[i];
        }

        return new(key);
    }

    private void Add(Person proper, Person? inCommits)
    {
        // A line with one address gives that address a name, and leaves the address as the commit spells it.
        Person replacement = inCommits is null ? proper with { Email = "" } : proper;
        string oldName = inCommits?.Name ?? "";
        string key = Key((inCommits ?? proper).Email, oldName);

        // Lines for an address add up, so one can give the name and another the address. Lines for a name do not.
        Person? earlier = oldName.Length == 0 ? Find(key) : null;
        _replacements[key] = earlier is null ? replacement : Overlay(earlier, replacement);
    }

    private Person? Find(string key) => _replacements.TryGetValue(key, out Person? replacement) ? replacement : null;

    private sealed record KnownAuthor(string Name, Person Proper);
}

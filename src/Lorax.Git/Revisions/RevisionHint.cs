using Lorax.Text;

namespace Lorax.Git.Revisions;

/// <summary>Guesses which tag or branch an unknown revision was meant to be.</summary>
internal static class RevisionHint
{
    /// <summary>A sentence to append to an error, with its leading space; empty when nothing is close.</summary>
    public static string For(string revision, List<string> names)
    {
        if (revision.Contains(".."))
        {
            return " Give the two ends of a range to -Since and -Until.";
        }

        // Versions are all a few edits apart, so spelling is the last resort. A missing 'v' or '.0' comes first, and
        // then a branch that only a remote has.
        string bare = Bare(revision);
        string? meant = names.Find(name => Bare(name) == bare)
            ?? names.Find(name => name.EndsWith("/" + revision, StringComparison.Ordinal));
        return meant is null ? Spelling.Hint(revision, names) : $" Did you mean '{meant}'?";
    }

    private static string Bare(string name)
    {
        name = name.ToUpperInvariant().TrimStart('V');
        while (name.EndsWith(".0", StringComparison.Ordinal))
        {
            name = name.Substring(0, name.Length - 2);
        }

        return name;
    }
}

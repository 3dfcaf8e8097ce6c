namespace Lorax.Trainer;

/// <summary>A line in a list of sources: a repository at one revision, and what it is used for.</summary>
/// <param name="Changelog">The path of its changelog, where that gives the labels.</param>
internal sealed record Source(string Repository, string Role, string Language, string Revision, string? Changelog)
{
    private const int HashLength = 40;

    public static List<Source> ReadAll(string path) =>
        [.. File.ReadLines(path).Skip(1).Select(line => Parse(line, path))];

    private static Source Parse(string line, string path)
    {
        string[] fields = line.Split('\t');
        if (fields is not [_, "train" or "tune" or "test", _, { Length: HashLength }, .. { Length: <= 1 }])
        {
            throw new InvalidDataException(
                $"{path}: expected a repository, a role, a language and a full hash, with tabs between, "
                + $"but found '{line}'.");
        }

        return new(fields[0], fields[1], fields[2], fields[3], fields.ElementAtOrDefault(4));
    }
}

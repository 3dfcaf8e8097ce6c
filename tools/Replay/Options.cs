namespace Lorax.Replay;

/// <summary>What the command line asks for.</summary>
internal sealed record Options(List<Source> Sources)
{
    public const string Usage = """
        usage: LIST.tsv CLONES [NAME...] [OPTION...]
               CLONE CHANGELOG [OPTION...]

        LIST.tsv has a line for each project: owner/name, its changelog's path, and perhaps a tag pattern and a revision.
        CLONES is a folder of their clones, each named owner+name. A NAME keeps only the projects that contain it.

          --show        Print each replayed release beside the maintainers' text
          --no-learn    Replay with the setting "learn": false
          --releases=N  Replay each project's last N releases that cite three pull requests or more (6)
        """;

    private const string ReleasesOption = "--releases=";

    public bool Show { get; init; }

    public bool Learn { get; init; } = true;

    public int Releases { get; init; } = 6;

    /// <summary>Null when the arguments fit neither form.</summary>
    public static Options? Parse(string[] arguments)
    {
        ILookup<bool, string> byDashes = arguments.ToLookup(argument => argument is ['-', '-', ..]);
        Options? options = byDashes[false].ToArray() switch
        {
            [var clone, var changelog] when Directory.Exists(clone) => new([new(clone, clone, changelog, null)]),
            [var list, var clones, .. var names] when File.Exists(list) => new(Source.ReadList(list, clones, names)),
            _ => null,
        };
        foreach (string option in byDashes[true])
        {
            options = options?.With(option);
        }

        return options;
    }

    private Options? With(string option)
    {
        if (option.StartsWith(ReleasesOption, StringComparison.Ordinal))
        {
            bool isCount = int.TryParse(option[ReleasesOption.Length..], out int count) && count > 0;
            return isCount ? this with { Releases = count } : null;
        }

        return option switch
        {
            "--show" => this with { Show = true },
            "--no-learn" => this with { Learn = false },
            _ => null,
        };
    }
}

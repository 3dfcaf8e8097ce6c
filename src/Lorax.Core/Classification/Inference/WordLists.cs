namespace Lorax.Classification.Inference;

/// <summary>Recognises the files that tell a spelling checker which words to accept.</summary>
internal static class WordLists
{
    private static readonly WordTable Names = new WordTable(stemmed: false)
        .Add(
            (int)Place.Anywhere,
            "cspell.json cspell.jsonc cspell.yaml cspell.yml cspell.config.json cspell.config.yaml cspell.config.yml "
            + "cspell.config.js cspell.config.cjs cspell.config.mjs cspell.txt cspell-words.txt project-words.txt "
            + "codespell.txt spelling_wordlist.txt spellcheck.dic spellcheck.toml exclusion.dic")
        .Add(
            (int)Place.AtRoot,
            "wordlist wordlist.txt word-list.txt word_list.txt words.txt dictionary.txt spelling.txt vocabulary.txt");

    // Inside a folder, "words.txt" or "en.dic" is as likely to be data that the product ships.
    private enum Place { Nowhere, Anywhere, AtRoot }

    /// <param name="name">Where the file's name starts in the path.</param>
    public static bool IsOne(string path, int name)
    {
        var place = (Place)Names[Stem.Exact(path, name, path.Length)];
        if (place == Place.Anywhere)
        {
            return true;
        }

        return name == 0 && (place == Place.AtRoot || HasEndingOfOne(path));
    }

    private static bool HasEndingOfOne(string path) =>
        path.EndsWith(".dic", StringComparison.OrdinalIgnoreCase)
        || path.EndsWith("-words.txt", StringComparison.OrdinalIgnoreCase)
        || path.EndsWith("_words.txt", StringComparison.OrdinalIgnoreCase);
}

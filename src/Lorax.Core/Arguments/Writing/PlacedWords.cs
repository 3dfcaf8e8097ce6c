namespace Lorax.Arguments;

/// <summary>The values of a parser's declared positionals, until it is known where each can stand.</summary>
internal sealed class PlacedWords(Scope scope)
{
    private readonly Dictionary<ArgvOption, List<string>> _words = [];

    public void Add(ArgvOption option, string word)
    {
        if (!_words.TryGetValue(option, out List<string>? words))
        {
            _words[option] = words = [];
        }

        words.Add(word);
    }

    /// <summary>
    /// Puts the words among the other positionals. A word that would be read in another's place, because an earlier
    /// positional is missing, is written under its option's name instead.
    /// </summary>
    public void Merge(List<string> positionals, Action<string, string> writeByName)
    {
        List<ArgvOption> placed = [.. _words.Keys.OrderBy(option => option.Position)];
        List<ArgvOption> named = [];
        ArgvOption?[] owners = Owners();
        while (!placed.TrueForAll(option => GetsItsWords(option, owners)))
        {
            named.Insert(0, placed[placed.Count - 1]);
            placed.RemoveAt(placed.Count - 1);
            owners = Owners();
        }

        foreach (ArgvOption option in placed)
        {
            positionals.InsertRange(Array.IndexOf(owners, option), _words[option]);
        }

        named.ForEach(option => _words[option].ForEach(word => writeByName(option.Name, word)));

        ArgvOption?[] Owners()
        {
            int count = positionals.Count + placed.Sum(option => _words[option].Count);
            return Positionals.Assign(scope.Places, count, named.Contains, place => place.IsRequired);
        }
    }

    private bool GetsItsWords(ArgvOption option, ArgvOption?[] owners) =>
        owners.Count(owner => owner == option) >= _words[option].Count;
}

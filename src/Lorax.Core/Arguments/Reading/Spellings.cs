using System.Collections;

namespace Lorax.Arguments;

/// <summary>
/// Finds how a name was first declared, from the same name in any letter case or in kebab case. Names of one letter
/// are left alone, since <c>v</c> and <c>V</c> are different options.
/// </summary>
internal sealed class Spellings
{
    private readonly Dictionary<string, string> _declared = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Returns the name, or the earlier one that it is a spelling of.</summary>
    public string Add(string name)
    {
        if (name.Length < 2)
        {
            return name;
        }

        if (_declared.TryGetValue(name, out string? first))
        {
            return first;
        }

        string kebab = Names.Kebab(name);
        if (!_declared.TryGetValue(kebab, out first))
        {
            first = name;
            _declared[kebab] = name;
        }

        _declared[name] = first;
        return first;
    }

    public bool Contains(string name) => _declared.ContainsKey(name);

    /// <summary>Adds the dotted names of what a dictionary holds.</summary>
    public void AddMembers(string name, object? value, int depth = 1)
    {
        if (value is not IDictionary members)
        {
            return;
        }

        foreach (DictionaryEntry entry in members)
        {
            AddMembers(Add(name + "." + ValueText.Of(entry.Key)), entry.Value, Nesting.Deeper(depth, name));
        }
    }

    /// <summary>The declared spelling of a name, or of as many of its dotted parts as have one.</summary>
    public string Of(string name)
    {
        if (name.Length < 2)
        {
            return name;
        }

        if (_declared.TryGetValue(name, out string? declared))
        {
            return declared;
        }

        string spelt = name;
        int dot = name.IndexOf('.', 2);
        while (dot > 0 && _declared.TryGetValue(name.Substring(0, dot), out declared))
        {
            spelt = declared + name.Substring(dot);
            dot = name.IndexOf('.', dot + 1);
        }

        return spelt;
    }
}

using System.Collections;

namespace Lorax.Arguments;

/// <summary>Flattens a value into the texts of the styles Pairs and Comma.</summary>
/// <param name="filter">Decides which of a dictionary's dotted keys are written.</param>
/// <param name="plain">Unwraps the value of a key.</param>
/// <param name="textOf">Gives the text of a key's plain value.</param>
internal sealed class JoinedValues(
    KeyFilter filter, Func<string, object?, object?> plain, Func<string, object, string> textOf)
{
    /// <summary>A list's items, and a dictionary's entries as <c>key=value</c>. Keys keep their spelling.</summary>
    public List<string> Texts(string key, object? value, bool included)
    {
        List<string> texts = [];
        Add(value, member: null, included, depth: 1);
        return texts;

        void Add(object? item, string? member, bool isWanted, int depth)
        {
            string path = member is null ? key : key + "." + member;
            isWanted |= filter.Includes(path);
            if (filter.Excludes(path))
            {
                return;
            }

            switch (plain(path, item))
            {
                case IDictionary entries:
                    foreach (Entries.Entry entry in Entries.Of(entries))
                    {
                        Add(entry.Value, MemberName(member, entry.Key), isWanted, Nesting.Deeper(depth, path));
                    }

                    break;
                case IEnumerable items and not string:
                    foreach (object? inner in items)
                    {
                        Add(inner, member, isWanted, Nesting.Deeper(depth, path));
                    }

                    break;
                case Enum flags when isWanted && member is null:
                    texts.AddRange(flags.ToString().Split(',').Select(name => name.Trim()));
                    break;
                case { } single when isWanted:
                    texts.Add(member is null ? textOf(path, single) : member + "=" + textOf(path, single));
                    break;
            }
        }
    }

    /// <summary>Refuses an item that the program would split in two.</summary>
    public static void CheckSeparator(string key, List<string> texts, string separator)
    {
        if (texts.Exists(text => text.Contains(separator)))
        {
            throw Refusals.Unwritable(
                key, $"a list with '{separator}' in an item", "The program would read that item as two.");
        }
    }

    private static string MemberName(string? parent, string name)
    {
        if (name.Length == 0 || name.Contains("="))
        {
            throw Refusals.InvalidName(name);
        }

        return parent is null ? name : parent + "." + name;
    }
}

using Lorax.Text;

namespace Lorax;

/// <summary>An author or a co-author. The address may be empty.</summary>
internal sealed record Person(string Name, string Email)
{
    private const string CoAuthorLine = "\nCo-authored-by:";

    /// <summary>
    /// The people on a message's <c>Co-authored-by:</c> lines. They count anywhere below the subject, because a
    /// squashed pull request keeps them under each of its commits.
    /// </summary>
    public static IEnumerable<Person> CoAuthorsIn(string message)
    {
        int position = 0;
        while ((position = message.IndexOf(CoAuthorLine, position, StringComparison.OrdinalIgnoreCase)) >= 0)
        {
            int start = position + CoAuthorLine.Length;
            position = message.SkipWhile(start, c => c != '\n');
            Person person = Parse(message.Substring(start, position - start));
            if (person.Name.Length > 0 || person.Email.Length > 0)
            {
                yield return person;
            }
        }
    }

    /// <summary>Reads <c>Name &lt;address&gt;</c>. Text with no address is all name.</summary>
    public static Person Parse(string text)
    {
        int open = text.IndexOf('<');
        if (open < 0)
        {
            return new(text.Trim(), "");
        }

        int close = text.IndexOf('>', open);
        string email = close < 0 ? "" : text.Substring(open + 1, close - open - 1);
        return new(text.Substring(0, open).Trim(), email);
    }

    public override string ToString() => Email.Length == 0 ? Name : $"{Name} <{Email}>".TrimStart();
}

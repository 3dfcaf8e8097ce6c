using System.Collections;

namespace Lorax.Arguments;

/// <summary>The styles that were asked for, checked once.</summary>
internal sealed class StyleTable
{
    public const CliArgsStyle Joins = CliArgsStyle.Attached | CliArgsStyle.Equals | CliArgsStyle.Separate;

    private static readonly string[] StyleNames = ["Attached", "Equals", "Separate", "Comma", "Pairs"];

    private readonly Dictionary<string, CliArgsStyle> _styles = [];

    public StyleTable(IDictionary styles)
    {
        foreach (Entries.Entry entry in Entries.Of(styles))
        {
            _styles[Normal(entry.Key)] = Read(entry.Key, entry.Value);
        }
    }

    /// <summary>The style of the first of an option's names that has one.</summary>
    public CliArgsStyle Of(IEnumerable<string> names) =>
        names.Select(Normal).Where(_styles.ContainsKey).Select(name => _styles[name]).FirstOrDefault();

    // MaxCount, --max-count and maxcount are one name, but U and u are two.
    private static string Normal(string name)
    {
        string bare = name.Replace("-", "");
        return bare.Length == 1 ? bare : bare.ToUpperInvariant();
    }

    private static CliArgsStyle Read(string key, object? value)
    {
        CliArgsStyle style = CliArgsStyle.None;
        IEnumerable<string> texts = Entries.Items(value).Cast<object?>().Select(ValueText.Of);
        foreach (string name in texts.SelectMany(text => text.Split(',')).Select(name => name.Trim()))
        {
            if (!StyleNames.Append(nameof(CliArgsStyle.None)).Contains(name, StringComparer.OrdinalIgnoreCase))
            {
                string known = string.Join(", ", StyleNames);
                throw Refusals.InvalidStyle(
                    $"{Names.Quote(name)} is no style for '{key}'. The styles are: {known}.", key);
            }

            style |= (CliArgsStyle)Enum.Parse(typeof(CliArgsStyle), name, ignoreCase: true);
        }

        bool hasOneJoin = (style & Joins)
            is CliArgsStyle.None or CliArgsStyle.Attached or CliArgsStyle.Equals or CliArgsStyle.Separate;
        return hasOneJoin
            ? style
            : throw Refusals.InvalidStyle($"'{key}' can have only one of Attached, Equals and Separate.", key);
    }
}

using System.Collections;

namespace Lorax.Arguments;

/// <summary>
/// The values of a line's secret options. Lorax's own messages never quote them, but an author's callback or check
/// may, and so may PowerShell.
/// </summary>
internal sealed class Secrets
{
    private const string Mask = "***";

    private readonly List<string> _texts = [];

    public void Add(object? value)
    {
        foreach (object? item in value is IDictionary map ? map.Values : Entries.Items(value))
        {
            if (item is not bool && ValueText.Of(item) is { Length: > 0 } text)
            {
                // In quotes, a long value is cut short and its control characters are spelt out.
                string quoted = Names.Quote(text);
                _texts.Add(text);
                _texts.Add(quoted.Substring(1, quoted.Length - 2));
            }
        }
    }

    /// <summary>The message without the secrets. The longest go first, since one may hold another.</summary>
    public string Hide(string message) =>
        _texts.OrderByDescending(text => text.Length).Aggregate(message, (hidden, text) => hidden.Replace(text, Mask));
}

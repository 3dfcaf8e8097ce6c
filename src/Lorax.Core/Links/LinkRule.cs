using System.Text;
using System.Text.RegularExpressions;
using Lorax.Text;

namespace Lorax.Links;

/// <summary>Links whatever a pattern matches.</summary>
/// <param name="Address">In it, <c>%s</c> and <c>$0</c> are the match, and <c>$1</c> to <c>$9</c> its groups.</param>
internal sealed record LinkRule(Pattern Pattern, string Address)
{
    public string AddressOf(Match match)
    {
        var url = new StringBuilder();
        for (int i = 0; i < Address.Length; i++)
        {
            if (GroupAt(i) is { } group)
            {
                url.Append(LinkBuilder.Tag(match.Groups[group].Value));
                i++;
            }
            else
            {
                url.Append(Address[i]);
            }
        }

        return url.ToString();
    }

    private int? GroupAt(int index) => (Address[index], Address.At(index + 1)) switch
    {
        ('%', 's') => 0,
        ('$', >= '0' and <= '9' and var digit) => digit - '0',
        _ => null,
    };
}

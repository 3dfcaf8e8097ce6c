using System.Text;
using System.Text.RegularExpressions;
using Lorax.Text;

namespace Lorax.Links;

/// <summary>Links whatever a pattern matches. In the address, <c>%s</c> and <c>$0</c> are the match, and <c>$1</c> to <c>$9</c> its groups.</summary>
internal sealed record LinkRule(Pattern Pattern, string Address)
{
    public string AddressOf(Match match)
    {
        var url = new StringBuilder();
        for (int i = 0; i < Address.Length; i++)
        {
            int group = Address.StartsAt("%s", i) ? 0 : Address[i] == '$' && Ascii.IsDigit(Address.At(i + 1)) ? Address[i + 1] - '0' : -1;
            if (group < 0)
            {
                url.Append(Address[i]);
                continue;
            }

            url.Append(LinkBuilder.Tag(match.Groups[group].Value));
            i++;
        }

        return url.ToString();
    }
}

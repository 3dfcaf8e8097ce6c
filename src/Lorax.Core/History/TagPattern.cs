using Lorax.Text;
using Lorax.Versions;

namespace Lorax.History;

/// <summary>
/// The user's choice of tags: a wildcard, or a regular expression between slashes. No tag starts with one.
/// </summary>
internal sealed class TagPattern
{
    private readonly Func<string, bool> _matches;

    /// <param name="text">Null for a pattern that takes every tag.</param>
    public TagPattern(string? text)
    {
        Text = text;
        if (text is null)
        {
            _matches = _ => true;
        }
        else if (text.StartsAt("/"))
        {
            _matches = Pattern.Parse(text).IsMatch;
            string source = text.Substring(1, text.LastIndexOf('/') - 1);
            Prefix = LeadingText(source.TrimStart('^'));
            Suffix = AsSuffix(TrailingText(source));
        }
        else
        {
            _matches = name => Wildcard.IsMatch(text, name);
            string[] plainParts = text.Split('*', '?');
            Prefix = plainParts[0];
            Suffix = plainParts.Length > 1 ? AsSuffix(plainParts[plainParts.Length - 1]) : "";
        }
    }

    public string? Text { get; }

    /// <summary>The plain text that the pattern starts with.</summary>
    public string Prefix { get; } = "";

    /// <summary>The text that every tag must end with, such as the <c>-lts</c> of <c>v*-lts</c>.</summary>
    public string Suffix { get; } = "";

    public bool Matches(string name) => _matches(name);

    /// <summary>
    /// The version in a tag. The suffix that every tag has is no pre-release label, and no part of it.
    /// </summary>
    public TagVersion? VersionOf(string name)
    {
        bool hasSuffix = Suffix.Length > 0 && name.EndsWith(Suffix, StringComparison.OrdinalIgnoreCase);
        return (hasSuffix ? TagVersion.Parse(name.Substring(0, name.Length - Suffix.Length)) : null)
            ?? TagVersion.Parse(name);
    }

    // The ".0" of v*.0 belongs to the number.
    private static string AsSuffix(string text) => Ascii.IsDigit(text.TrimStart('.', '_').At(0)) ? "" : text;

    private static bool IsPlain(char c) => Ascii.IsWord(c) || c is '-' or '@' or '/';

    private static bool IsEscapedSign(string source, int at) =>
        source.At(at) == '\\' && source.At(at + 1) is '.' or '+' or '/' or '-';

    private static string LeadingText(string source)
    {
        int end = 0;
        while (IsPlain(source.At(end)) || IsEscapedSign(source, end))
        {
            end += source[end] == '\\' ? 2 : 1;
        }

        return source.Substring(0, end).Replace("\\", "");
    }

    private static string TrailingText(string source)
    {
        if (source.At(source.Length - 1) != '$')
        {
            return "";
        }

        int end = source.Length - 1;
        int start = end;
        while (IsEscapedSign(source, start - 2) || (IsPlain(source.At(start - 1)) && source.At(start - 2) != '\\'))
        {
            start -= source.At(start - 2) == '\\' ? 2 : 1;
        }

        return source.Substring(start, end - start).Replace("\\", "");
    }
}

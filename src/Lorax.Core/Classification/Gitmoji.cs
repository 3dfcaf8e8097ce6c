using Lorax.Text;

namespace Lorax.Classification;

/// <summary>Emoji at the start of a title, written out or as <c>:codes:</c>.</summary>
internal static class Gitmoji
{
    /// <summary>The index after the emoji that start at <paramref name="at"/>.</summary>
    /// <param name="typed">The first of them that names a type.</param>
    public static int Skip(string title, int at, out string? typed)
    {
        typed = null;
        while (true)
        {
            int end = title.At(at) switch
            {
                ':' => CodeEnd(title, at),
                >= '\ud83c' and <= '\ud83e' when char.IsLowSurrogate(title.At(at + 1)) => at + 2,
                >= '\u2190' and <= '\u2bff' => at + 1,
                _ => at,
            };
            if (end == at)
            {
                return at;
            }

            string emoji = title.Substring(at, end - at);
            typed ??= TypeOf(emoji) is null ? null : emoji;
            at = title.SkipWhile(end, c => c is ' ' or '\ufe0f' or '\u200d');
        }
    }

    public static string? TypeOf(string emoji) => emoji switch
    {
        "💥" or ":boom:" => "breaking",
        "✨" or ":sparkles:" => "feature",
        "🐛" or ":bug:" or "🚑" or ":ambulance:" or "🩹" or ":adhesive_bandage:" => "fix",
        "🔒" or ":lock:" => "security",
        "⚡" or ":zap:" or "🐎" or ":racehorse:" => "perf",
        "♻" or ":recycle:" or "🎨" or ":art:" or "🚚" or ":truck:" or "⚰" or ":coffin:" => "refactor",
        "✅" or ":white_check_mark:" or "🧪" or ":test_tube:" or "📸" or ":camera_flash:" => "test",
        "📝" or ":memo:" or ":pencil:" or "📚" or ":books:" or "💡" or ":bulb:" => "doc",
        "👷" or ":construction_worker:" or "💚" or ":green_heart:" => "ci",
        "⬆" or ":arrow_up:" or "⬇" or ":arrow_down:" or "📌" or ":pushpin:"
            or "➕" or ":heavy_plus_sign:" or "➖" or ":heavy_minus_sign:" => "deps",
        "🔧" or ":wrench:" or "🔨" or ":hammer:" or "🔖" or ":bookmark:" or "🙈" or ":see_no_evil:"
            or "🚨" or ":rotating_light:" or "🔀" or ":twisted_rightwards_arrows:" => "chore",
        "🗑" or ":wastebasket:" => "deprecation",
        "⏪" or ":rewind:" => "revert",
        _ => null,
    };

    private static int CodeEnd(string title, int colon)
    {
        int close = title.SkipWhile(colon + 1, c => Ascii.IsWord(c) || c is '+' or '-');
        return close > colon + 1 && title.At(close) == ':' ? close + 1 : colon;
    }
}

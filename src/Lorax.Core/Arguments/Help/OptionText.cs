using System.Collections;

namespace Lorax.Arguments;

/// <summary>What the help says of one option.</summary>
internal static class OptionText
{
    public const string RequiredNote = "[required]";

    /// <summary>The option's names, each with its value: <c>-j N, --jobs N</c>.</summary>
    public static string Forms(ArgvOption option, Scope scope)
    {
        IEnumerable<string> forms = ShortFirst(option).Select(name => Form(option, name));
        bool needsOwnForm = scope.OffersNegation(option) && !option.IsNegatable;
        return string.Join(", ", needsOwnForm ? forms.Append("--no-" + option.Full) : forms);
    }

    /// <summary>One of the option's names, with its value.</summary>
    public static string Form(ArgvOption option, string name)
    {
        string dashed = option.IsNegatable && name == option.Full ? "--[no-]" + name : Names.Dashed(name);

        // An option that is only a name may be meant as a flag.
        if (option.Flag || (!option.NeedsValue && option is { Implied: null, RequireEquals: false }))
        {
            return dashed;
        }

        string value = Placeholder(option);
        if (option.RequireEquals)
        {
            value = Names.IsLetter(name) ? value : "=" + value;
            return option.NeedsValue ? dashed + value : $"{dashed}[{value}]";
        }

        return option.NeedsValue ? $"{dashed} {value}" : $"{dashed} [{value}]";
    }

    /// <summary>What stands for the option's value: its metavar, or a word made from its type or its name.</summary>
    public static string Placeholder(ArgvOption option)
    {
        if (option.Metavar is not null)
        {
            return option.Metavar;
        }

        string word = option switch
        {
            { IsMap: true } => "KEY=VALUE",
            { Type: { } type } when TypedNumbers.IsNumber(type) => "N",
            _ when Names.IsLetter(option.Full) => "VALUE",

            // The last word of a name says what the value is: --output-file FILE.
            _ => option.Full.Substring(option.Full.LastIndexOfAny(['-', '.']) + 1).ToUpperInvariant(),
        };
        return option.Separator is null ? word : word + option.Separator + "...";
    }

    /// <summary>The option's help, and a note in brackets for each rule that it has.</summary>
    public static string Description(ArgvOption option, Scope scope)
    {
        bool hasRival = scope.Options.Exists(other => other.Required && scope.InConflict(option, other));
        string?[] parts =
        [
            option.Help,
            option.Required && !hasRival ? RequiredNote : null,
            option.Count ? "[repeatable]" : null,
            Note("or", option is { IsShownAsPositional: true, Parameter: not null } ? Dashed(option) : []),
            Note("choices", option.Secret ? [] : option.ChoiceNames()),
            Note("range", option.Parameter?.Range is { } range ? [range] : []),
            Note("requires", Labels(option.Requires, scope)),
            Note("not with", Labels(option.Conflicts, scope)),
            Note("env", option.Env is null ? [] : [option.Env]),
            Note("default", Defaults(option)),
        ];
        return string.Join(" ", parts.Where(part => !string.IsNullOrEmpty(part)));
    }

    private static IEnumerable<string> ShortFirst(ArgvOption option) =>
        option.TypedNames().OrderBy(name => !Names.IsLetter(name));

    private static string[] Dashed(ArgvOption option) => [.. ShortFirst(option).Select(Names.Dashed)];

    private static string? Note(string subject, string[] items) =>
        items.Length == 0 ? null : $"[{subject}: {string.Join(", ", items)}]";

    private static string[] Labels(IReadOnlyList<string> names, Scope scope) =>
        [.. names.Select(scope.FindRelated).Where(other => other is { Hidden: false }).Select(other => other!.Label)];

    private static string[] Defaults(ArgvOption option)
    {
        object? value = option.Default ?? option.Parameter?.ShownDefault;
        return option.Secret || value is null ? [] : [.. Entries.Items(value).Cast<object?>().Select(Show)];
    }

    private static string Show(object? value) => value switch
    {
        "" => "''",
        IDictionary => Names.Printable(JsonWriter.Write(value), keepLines: false),
        _ => Names.Printable(ValueText.Of(value), keepLines: false),
    };
}

using System.Management.Automation;
using System.Security;
using Lorax.Arguments;

namespace Lorax.Commands.Arguments;

/// <summary>Turns one option's hashtable into Core's option.</summary>
internal sealed class OptionReader(string name, DeclarationTable table, TypeConversion types)
{
    private static readonly string[] Keys =
    [
        "Help", "Description", "Group", "Hidden", "Alias", "Abbr", "Full", "String", "Metavar",
        "Flag", "Count", "Type", "Choices", "List", "Separator", "Position", "RequireEquals",
        "Default", "Implied", "Env", "Required", "Mandatory", "Conflicts", "Requires", "Secret",
        "Callback", "Transform", "Complete",
    ];

    // An option that has one of these says something of its value, so a boolean default does not make it a flag.
    private static readonly string[] ValueKeys =
        ["Flag", "Type", "Position", "Choices", "Implied", "Metavar", "Separator", "RequireEquals"];

    /// <summary>What a command's parameter adds that no key can say.</summary>
    public ParameterExtras? Extras { get; init; }

    public static DeclarationTable TableOf(string name, object? declaration)
    {
        var table = new DeclarationTable($"The option '{name}'", declaration, Keys);
        table.AcceptSynonym("Mandatory", "Required");
        table.AcceptSynonym("Description", "Help");
        return table;
    }

    public ArgvOption Read()
    {
        Type? declared = DeclaredType();
        Type? type = ItemType(declared);
        table.IsSecret = table.Switch("Secret") || type == typeof(SecureString);

        bool isCount = table.Switch("Count");
        bool isFlag = isCount || IsFlag(type);
        type = type == typeof(SwitchParameter) ? null : type;
        Type? defaultType = isFlag ? typeof(bool) : type;
        ScriptHook? callback = table.Script("Callback");
        return new ArgvOption(name, table.Text("String"))
        {
            Aliases = [.. table.Texts("Abbr"), .. table.Texts("Alias")],
            Full = table.Text("Full"),
            Metavar = table.Text("Metavar"),
            Flag = isFlag,
            Count = isCount,
            Type = type,
            Choices = Choices(type),
            List = table.Switch("List") || declared is { IsArray: true },
            Separator = Separator(),
            Position = Position(),
            RequireEquals = table.Switch("RequireEquals"),
            Implied = Typed("Implied", table["Implied"], type),
            Default = Typed("Default", DefaultPieces(), isCount ? typeof(int) : defaultType),
            Env = table.Text("Env"),
            Required = table.Switch("Required"),
            Conflicts = table.Texts("Conflicts"),
            Requires = table.Texts("Requires"),
            Secret = table.IsSecret,
            Help = table.Text("Help"),
            LateHelp = Extras?.Help,
            Group = table.Text("Group"),
            Hidden = table.Switch("Hidden"),
            Callback = callback?.AsCallback(isFlag),
            Transform = table.Script("Transform") is { } transform ? transform.Transform : Extras?.Transform,
            Complete = table.Script("Complete") is { } completer ? completer.Complete : Extras?.Complete,
            Parameter = Extras?.Traits,
        };
    }

    // The type of one value: that of an array's items, and never nullable.
    private static Type? ItemType(Type? declared)
    {
        Type? type = declared is { IsArray: true } ? declared.GetElementType() : declared;
        return type is null ? null : Nullable.GetUnderlyingType(type) ?? type;
    }

    // The type is under Type, or is an enum under Choices.
    private Type? DeclaredType()
    {
        Type? type = table["Type"] switch
        {
            null => null,
            Type given => given,
            var named when LanguagePrimitives.TryConvertTo(named, out Type found) => found,
            _ => throw table.Mistyped("Type", "a type, such as [int],"),
        };
        if (table["Choices"] is not Type choices)
        {
            return type;
        }

        return choices.IsEnum && (type is null || type == choices)
            ? choices
            : throw table.Mistyped("Choices", "a list, or the option's enum,");
    }

    private bool IsFlag(Type? type)
    {
        if (table.Switch("Flag") || type == typeof(SwitchParameter))
        {
            return true;
        }

        if (type == typeof(bool))
        {
            return table["Position"] is null;
        }

        return table["Default"] is bool
            && Array.TrueForAll(ValueKeys, key => table[key] is null)
            && new OptionSyntax(name, table.Text("String")).Metavar is null;
    }

    private List<object>? Choices(Type? type)
    {
        if (table["Choices"] is null or Type)
        {
            return null;
        }

        // A choice that is not of the type could never be chosen, so the conversion is tried now.
        Typed("Choices", table["Choices"], type);
        return table.List("Choices");
    }

    private string? Separator() => table["Separator"] is char mark ? mark.ToString() : table.Text("Separator");

    private int? Position() => table["Position"] switch
    {
        null => null,
        int position => position,
        long position and >= 0 and <= int.MaxValue => (int)position,
        _ => throw table.Mistyped("Position", "a whole number"),
    };

    // A default may be written as it would be typed: '1,2'.
    private object? DefaultPieces() => table["Default"] is string text && Separator() is { Length: > 0 } separator
        ? text.Split([separator], StringSplitOptions.None)
        : table["Default"];

    // Converted now, so that a value of the wrong type is the author's error and never the user's.
    private object? Typed(string key, object? value, Type? type)
    {
        if (value is null || type is null)
        {
            return value;
        }

        try
        {
            return Entries.IsList(value)
                ? Entries.Items(value).OfType<object>().Select(Convert).ToArray()
                : Convert(value);
        }
        catch (FormatException)
        {
            throw table.Mistyped(key, $"a value of the type {type.Name}");
        }

        object? Convert(object item) => Conversions.To(Recovery.Values.Unwrap(item)!, type, types.Convert);
    }
}

using System.Management.Automation;
using Lorax.Arguments;

namespace Lorax.Commands.Arguments;

/// <summary>Declares one parameter as an option, by filling in the keys that the author has not given.</summary>
internal sealed class ParameterOption(WrappedCommand command, ParameterMetadata parameter, DeclarationTable table)
{
    // The common parameters that mean something outside PowerShell. Those without help are hidden.
    private static readonly Dictionary<string, string?> Common = new(StringComparer.OrdinalIgnoreCase)
    {
        ["Verbose"] = "Say more about what is done",
        ["WhatIf"] = "Say what would be done, and do nothing",
        ["Confirm"] = "Ask before each change",
        ["Debug"] = null,
        ["ErrorAction"] = null,
        ["WarningAction"] = null,
        ["InformationAction"] = null,
    };

    private string Name => parameter.Name;

    public static bool IsUsefulCommon(string name) => Common.ContainsKey(name);

    /// <param name="places">The positions of the command's main parameter set.</param>
    /// <param name="isRequired">Whether every set requires it.</param>
    /// <param name="types">The session's conversions.</param>
    public ArgvOption Read(ParameterPlaces places, bool isRequired, TypeConversion types)
    {
        bool isRemaining = WrappedCommand.IsRemaining(parameter);
        Type type = ParameterTypes.ValueOf(parameter) ?? typeof(string);
        int? position = table["Position"] is null ? places.PositionOf(Name) : null;
        ValidateSetAttribute? set = ParameterTypes.IsFlag(type) ? null : Attribute<ValidateSetAttribute>();

        table["Position"] ??= position;
        table["Required"] ??= isRequired;
        FillValue(type, isRemaining, set);
        FillNames();

        var traits = new ParameterTraits
        {
            ShownDefault = ShownDefault(),
            Range = Attribute<ValidateRangeAttribute>() is { MinRange: { } min, MaxRange: { } max }
                ? $"{ValueText.Of(min)} to {ValueText.Of(max)}"
                : null,
            ChoicesIgnoreCase = set is { IgnoreCase: true },
            HidesPosition = position is { } index && !places.IsShown(index),
            TakesOneWord = position is not null && places.List?.Name != Name,
        };
        var extras = new ParameterExtras(
            traits,
            () => command.IsCommon(Name) ? Common[Name] : command.Help.Of(parameter),
            type == typeof(object) && !isRemaining ? ParameterTypes.Untyped : null,
            set is null ? ParameterCompleter.For(command, parameter, type) : null);
        return new OptionReader(Name, table, types) { Extras = extras }.Read();
    }

    // A generator of valid values may fail. The command's own validation then reports it.
    private static string[]? ValidValues(ValidateSetAttribute? set)
    {
        try
        {
            return set?.ValidValues?.ToArray() is { Length: > 0 } values ? values : null;
        }
        catch (RuntimeException)
        {
            return null;
        }
    }

    private void FillValue(Type type, bool isRemaining, ValidateSetAttribute? set)
    {
        if (table.Switch("Count"))
        {
            return;
        }

        string[]? choices = ValidValues(set);
        table["Type"] ??= type;
        table["Choices"] ??= choices;
        if (!isRemaining && ParameterTypes.ItemOf(parameter.ParameterType) is null)
        {
            return;
        }

        // PowerShell's users write a list as 1,2. It is split only where no value can hold a comma.
        bool hasNoCommas = type.IsEnum || TypedNumbers.IsNumber(type) || choices?.Any(c => c.Contains(",")) == false;
        table["List"] ??= true;
        table["Separator"] ??= hasNoCommas ? "," : null;
    }

    private void FillNames()
    {
        if (command.IsCommon(Name))
        {
            table["Hidden"] ??= Common[Name] is null && table["Help"] is null;
            table["String"] ??= Name == "Confirm" ? "--[no-]confirm" : null;
            return;
        }

        // The author's own names for the option are not added twice.
        var syntax = new OptionSyntax(Name, table.Text("String"));
        List<string> own = table.Texts("Alias");
        string[] taken = [Name, table.Text("Full") ?? syntax.Full, .. syntax.Aliases, .. own, .. table.Texts("Abbr")];
        table["Alias"] = parameter.Aliases.Select(Names.Kebab).Except(taken).Concat(own).ToArray();
        table["Hidden"] ??= parameter.Attributes.OfType<ParameterAttribute>().Any(attribute => attribute.DontShow);
    }

    // That a switch is off needs no saying.
    private object? ShownDefault()
    {
        PSDefaultValueAttribute? stated = Attribute<PSDefaultValueAttribute>();
        object? value = stated?.Help ?? stated?.Value ?? command.Source.ConstantDefault(Name);
        return value is false or System.Collections.ICollection { Count: 0 } ? null : value;
    }

    private T? Attribute<T>()
        where T : Attribute => parameter.Attributes.OfType<T>().FirstOrDefault();
}

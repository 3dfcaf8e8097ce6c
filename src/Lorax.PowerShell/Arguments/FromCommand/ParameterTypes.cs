using System.Collections;
using System.ComponentModel;
using System.Management.Automation;
using System.Reflection;
using System.Security;
using Lorax.Arguments;

namespace Lorax.Commands.Arguments;

/// <summary>Says which of a parameter's types a command line can give, and as what.</summary>
internal static class ParameterTypes
{
    public static bool IsFlag(Type type) => type == typeof(SwitchParameter) || type == typeof(bool);

    /// <summary>The type of the items, if the type is a list of any kind; otherwise null.</summary>
    public static Type? ItemOf(Type type)
    {
        if (type.IsArray)
        {
            return type.GetElementType();
        }

        bool isBuiltIn = type == typeof(Array)
            || type.Namespace?.StartsWith("System.Collections", StringComparison.Ordinal) == true;
        bool isCollection = isBuiltIn && typeof(IEnumerable).IsAssignableFrom(type) && !Maps.IsMap(type);
        return !isCollection ? null : type.GenericTypeArguments switch
        {
            [] => typeof(object),
            [Type item] => item,
            _ => null,
        };
    }

    /// <summary>The type that the parser gives each of a parameter's values. Null if text cannot give one.</summary>
    public static Type? ValueOf(ParameterMetadata parameter)
    {
        Type type = ItemOf(parameter.ParameterType) ?? parameter.ParameterType;
        type = Nullable.GetUnderlyingType(type) ?? type;

        // PowerShell would prompt for a credential's password, and would run a script block's text.
        if (type == typeof(PSCredential) || type == typeof(ScriptBlock) || type == typeof(PSReference))
        {
            return null;
        }

        if (IsFlag(type))
        {
            return type;
        }

        // The command has a conversion of its own, as from 'utf8' to an encoding.
        if (parameter.Attributes.Any(IsOwnTransformation))
        {
            return typeof(string);
        }

        if (type == typeof(object) || type == typeof(PSObject))
        {
            return typeof(object);
        }

        return ConvertsFromText(type) ? type : null;
    }

    /// <summary>A value for a parameter of no type, as PowerShell would pass it: a number, a boolean or text.</summary>
    public static object? Untyped(object? value) => value switch
    {
        string text when Booleans.IsLiteral(text, anyCase: true) => Booleans.Read(text),
        string text => Numbers.Read(text, NumberRule.Exact),
        _ => value,
    };

    // A script's type constraint is a transformation too.
    private static bool IsOwnTransformation(Attribute attribute) =>
        attribute is ArgumentTransformationAttribute && attribute.GetType().Name != "ArgumentTypeConverterAttribute";

    // These are the ways in which PowerShell makes a value from a string.
    private static bool ConvertsFromText(Type type)
    {
        bool isText = type == typeof(string) || type == typeof(SecureString);
        if (isText || type.IsPrimitive || type.IsEnum || Maps.IsMap(type))
        {
            return true;
        }

        return type.FullName is "System.Type" or "System.Xml.XmlDocument"
            || (!type.IsAbstract && type.GetConstructor([typeof(string)]) is not null)
            || type.GetMethods(BindingFlags.Public | BindingFlags.Static).Any(MakesFromText)
            || TypeDescriptor.GetConverter(type).CanConvertFrom(typeof(string));
    }

    private static bool MakesFromText(MethodInfo method) =>
        method.Name is "Parse" or "op_Implicit" or "op_Explicit"
        && method.GetParameters() is [{ } first, ..]
        && first.ParameterType == typeof(string);
}

using System.ComponentModel;
using System.Security;

namespace Lorax.Arguments;

/// <summary>Turns a given value into its option's type.</summary>
internal static class Conversions
{
    /// <param name="value">Text, or a live object.</param>
    /// <param name="type">The option's type.</param>
    /// <param name="host">Converts what has no rule here. The default uses .NET's type converters.</param>
    /// <exception cref="FormatException">The value is not of that type.</exception>
    public static object? To(object value, Type type, Func<object, Type, object?>? host)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        if (type.IsInstanceOfType(value))
        {
            return value;
        }

        if (type == typeof(string))
        {
            return ValueText.Of(value);
        }

        if (type == typeof(bool))
        {
            return Booleans.Read(ValueText.Of(value)) is bool flag ? flag : throw new FormatException();
        }

        if (TypedNumbers.IsNumber(type) && (value is string || TypedNumbers.IsNumber(value.GetType())))
        {
            return TypedNumbers.Read(ValueText.Of(value), type);
        }

        if (type == typeof(SecureString))
        {
            return Secure(ValueText.Of(value));
        }

        return host is null ? ByTypeConverter(value, type) : host(value, type);
    }

    /// <summary>What a value of the type is, to follow "must be".</summary>
    public static string Describe(Type type)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        if (TypedNumbers.IsNumber(type))
        {
            return TypedNumbers.IsWhole(type) ? $"a whole number ({type.Name})" : "a number";
        }

        return Type.GetTypeCode(type) switch
        {
            TypeCode.DateTime => "a date",
            TypeCode.Boolean => "true or false",
            _ => $"a valid {type.Name}",
        };
    }

    private static object? ByTypeConverter(object value, Type type)
    {
        try
        {
            return TypeDescriptor.GetConverter(type).ConvertFromInvariantString(ValueText.Of(value));
        }
        catch (Exception failure) when (failure is NotSupportedException or ArgumentException)
        {
            throw new FormatException(failure.Message, failure);
        }
    }

    private static SecureString Secure(string text)
    {
        var secure = new SecureString();
        foreach (char c in text)
        {
            secure.AppendChar(c);
        }

        return secure;
    }
}

using System.Management.Automation.Language;

namespace Lorax.Commands.Recovery;

/// <summary>
/// Lines a call's source up with the values that arrived. Literals come from the source and must agree with their
/// values; expressions come from the values; and elements that touch were typed as one word.
/// </summary>
internal sealed class StatementReader(CallStack calls, int caller, object?[] values, BoundNames? bound)
{
    private readonly Words _words = new();
    private int _next;

    public static bool IsTerminator(CommandElementAst element) =>
        element is CommandParameterAst { ParameterName: "-" or "\u2013" or "\u2014" or "\u2015" };

    /// <summary>
    /// The words of the elements from <paramref name="start"/> on. Null if they cannot have given these values.
    /// </summary>
    public Words? Read(CommandElementAst[] elements, int start)
    {
        elements = bound?.WithoutCommonParameters(elements) ?? elements;
        for (int i = start; i < elements.Length; i++)
        {
            CommandElementAst element = elements[i];
            bool joined = i > start && Touch(elements[i - 1], element);
            CommandElementAst? following = i + 1 < elements.Length ? elements[i + 1] : null;
            bool agrees = element switch
            {
                CommandParameterAst parameter => ReadParameter(parameter, joined, following),
                _ when IsSplat(element) => ReadSplats(elements, ref i),
                _ => ReadArgument((ExpressionAst)element, joined),
            };
            if (!agrees)
            {
                return null;
            }
        }

        return _next == values.Length ? _words : null;
    }

    private static bool Touch(Ast left, Ast right) => left.Extent.EndOffset == right.Extent.StartOffset;

    public static bool IsSplat(CommandElementAst element) => element
        is VariableExpressionAst { Splatted: true }
        or UsingExpressionAst { SubExpression: VariableExpressionAst { Splatted: true } };

    private bool ReadParameter(CommandParameterAst parameter, bool joined, CommandElementAst? following)
    {
        string text = parameter.ErrorPosition.Text;
        if (CountValues(parameter, bound) == 0)
        {
            _words.Add(parameter.Extent.Text, _next, 0, joined);
            return true;
        }

        if (_next == values.Length || !text.Equals(Values.Unwrap(values[_next])))
        {
            return false;
        }

        // In -x=$(1 + 1), PowerShell ends the parameter after the dollar sign.
        bool opensSubexpression =
            following is ParenExpressionAst && Touch(parameter, following) && text[text.Length - 1] == '$';
        _words.Add(opensSubexpression ? text.Substring(0, text.Length - 1) : text, _next++, 1, joined);
        return parameter.Argument is not { } argument
            || ReadArgument(argument, joined: parameter.ErrorPosition.EndOffset == argument.Extent.StartOffset);
    }

    private bool ReadArgument(ExpressionAst argument, bool joined)
    {
        int index = _next++;
        return index < values.Length && ReadExpression(argument, values[index], index, joined);
    }

    private bool ReadExpression(ExpressionAst expression, object? value, int index, bool joined)
    {
        object?[]? array = Values.Unwrap(value) as object?[];
        switch (expression)
        {
            case ConstantExpressionAst constant:
                object typed = constant is StringConstantExpressionAst ? constant.Value : constant.Extent.Text;
                _words.Add(typed, index, 1, joined);
                return constant.Value.Equals(Values.Unwrap(value));
            case ArrayLiteralAst list:
                return array?.Length == list.Elements.Count && ReadCommaList(list, array, index, joined);
            case not null when !joined && TracePassedOn(expression, array) is { } passedOn:
                _words.AddNested(passedOn, index);
                return true;
            default:
                _words.Add(value, index, 1, joined);
                return true;
        }
    }

    // The words behind an array that is a caller's $args.
    private Words? TracePassedOn(ExpressionAst expression, object?[]? array) =>
        array is null ? null : calls.Trace(array, caller, CallStack.IsArgsVariable(expression), splatted: false);

    private bool ReadCommaList(ArrayLiteralAst list, object?[] items, int index, bool joined)
    {
        string text = list.Extent.Text;
        int origin = list.Extent.StartOffset;
        for (int i = 0; i < items.Length; i++)
        {
            IScriptExtent extent = list.Elements[i].Extent;
            bool touchesPrevious = i == 0 ? joined : text[extent.StartOffset - origin - 1] == ',';
            if (!ReadExpression(list.Elements[i], items[i] ?? "", index, touchesPrevious))
            {
                return false;
            }

            if (i + 1 < items.Length)
            {
                _words.Add(",", index, 1, joined: text[extent.EndOffset - origin] == ',');
            }
        }

        return true;
    }

    /// <summary>Reads from the first splat to the last. They gave whatever the elements around them did not.</summary>
    private bool ReadSplats(CommandElementAst[] elements, ref int position)
    {
        int first = position;
        int count = values.Length - _next;
        for (position = elements.Length - 1; !IsSplat(elements[position]); position--)
        {
            count -= CountValues(elements[position], bound);
        }

        // A splatted hashtable's pairs arrive last, wherever it was written.
        if (count < 0 || (count > 0 && Values.AwaitsValue(values[_next + count - 1])))
        {
            return false;
        }

        object?[] splatted = Values.Slice(values, _next, count);
        bool namedArgs = first == position && CallStack.IsArgsVariable(elements[first]);
        Words? words = calls.Trace(splatted, caller, namedArgs, splatted: true, namedArgs ? bound : null);
        if (words is null && count > 0 && (namedArgs || first != position))
        {
            calls.ReportLoss(
                namedArgs ? "$args was changed before it was splatted" : "the call has more than one splat");
        }

        _words.AddSplatted(words ?? Words.FromValues(splatted), _next);
        _next += count;
        return true;
    }

    /// <summary>How many values an element that is no splat gives.</summary>
    public static int CountValues(CommandElementAst element, BoundNames? bound) => element switch
    {
        CommandParameterAst when IsTerminator(element) => 0,
        CommandParameterAst flag when bound is not null && bound.IsFlag(flag.ParameterName) => 0,
        CommandParameterAst { Argument: not null } => 2,
        _ => 1,
    };
}

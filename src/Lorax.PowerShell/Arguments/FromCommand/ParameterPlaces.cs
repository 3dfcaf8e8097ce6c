using System.Management.Automation;

namespace Lorax.Commands.Arguments;

/// <summary>The positional parameters of one parameter set, in the order in which they take words.</summary>
internal sealed class ParameterPlaces
{
    private readonly List<CommandParameterInfo> _places;
    private readonly bool _areImplicit;

    /// <param name="parameters">The set's parameters that are options, in the order of their declaration.</param>
    /// <param name="areImplicit">Whether the positions are only the order of a <c>param()</c> block.</param>
    public ParameterPlaces(List<CommandParameterInfo> parameters, bool areImplicit)
    {
        _areImplicit = areImplicit;
        _places = [.. parameters.Where(TakesWord).OrderBy(parameter => parameter.Position)];
        CommandParameterInfo? remaining = parameters.Find(parameter => parameter.ValueFromRemainingArguments);

        // An optional parameter that merely follows a list would take one of its words, as in: tool *.txt.
        if (areImplicit)
        {
            IEnumerable<CommandParameterInfo> afterList = parameters.SkipWhile(parameter => !IsList(parameter)).Skip(1);
            _places = [.. _places.Except(afterList.Where(parameter => !parameter.IsMandatory))];
        }

        if (remaining is not null)
        {
            _places.Add(remaining);
        }

        // One list takes many words: the one that stands last, or else the first.
        List = _places is [.., { } last] && IsList(last) ? last : _places.Find(IsList);
    }

    public IReadOnlyList<CommandParameterInfo> All => _places;

    /// <summary>The parameter that takes all the words that the others leave.</summary>
    public CommandParameterInfo? List { get; }

    public int? PositionOf(string name) =>
        _places.FindIndex(parameter => parameter.Name == name) is >= 0 and var index ? index : null;

    /// <summary>
    /// Whether the help shows the parameter at this position as a positional. Of implicit positions, it shows the
    /// first, and all up to the last that is mandatory or takes the remaining arguments. The rest are more use as
    /// options.
    /// </summary>
    public bool IsShown(int position) =>
        !_areImplicit
        || position == 0
        || _places.Skip(position).Any(parameter => parameter.IsMandatory || parameter.ValueFromRemainingArguments);

    private static bool IsList(CommandParameterInfo parameter) =>
        parameter.ValueFromRemainingArguments || ParameterTypes.ItemOf(parameter.ParameterType) is not null;

    // A [bool] is a flag, unless its author gave it a position.
    private bool TakesWord(CommandParameterInfo parameter) =>
        parameter is { Position: >= 0, ValueFromRemainingArguments: false }
        && parameter.ParameterType != typeof(SwitchParameter)
        && !(_areImplicit && parameter.ParameterType == typeof(bool));
}

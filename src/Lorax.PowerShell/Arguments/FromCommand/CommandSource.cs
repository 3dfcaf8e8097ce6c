using System.Management.Automation;
using System.Management.Automation.Language;

namespace Lorax.Commands.Arguments;

/// <summary>The parsed text of a function, a script or a script block. A compiled cmdlet has none.</summary>
internal sealed class CommandSource(CommandInfo? command)
{
    private readonly Ast? _ast = command switch
    {
        FunctionInfo function => function.ScriptBlock.Ast,
        ExternalScriptInfo file => file.ScriptBlock.Ast,
        ScriptInfo block => block.ScriptBlock.Ast,
        _ => null,
    };

    public FunctionDefinitionAst? Function => _ast as FunctionDefinitionAst;

    public ScriptBlockAst? Body => Function?.Body ?? _ast as ScriptBlockAst;

    /// <summary>The parameters, whether they follow the function's name or are in a <c>param()</c> block.</summary>
    public ParameterAst[] Parameters => (Function?.Parameters ?? Body?.ParamBlock?.Parameters)?.ToArray() ?? [];

    /// <summary>Whether the parameters have positions only because none of them states one.</summary>
    public bool HasImplicitPositions => Body is not null && !Parameters.Any(StatesPosition);

    /// <summary>Whether its own code reads <c>$args</c>.</summary>
    public bool ReadsArgs => Body?.Find(node => IsVariable(node, "args"), searchNestedScriptBlocks: false) is not null;

    /// <summary>Whether its <c>dynamicparam</c> block looks at what the other parameters were given.</summary>
    public bool HasDependentParameters => Body?.DynamicParamBlock?.Find(ReadsParameter, true) is not null;

    public ParameterAst? Parameter(string name) =>
        Parameters.FirstOrDefault(parameter => IsVariable(parameter.Name, name));

    /// <summary>A parameter's default if it is a constant; otherwise null.</summary>
    public object? ConstantDefault(string name)
    {
        try
        {
            return Parameter(name)?.DefaultValue?.SafeGetValue();
        }
        catch (InvalidOperationException)
        {
            return null;
        }
    }

    private static bool StatesPosition(ParameterAst parameter) => parameter.Attributes
        .OfType<AttributeAst>()
        .SelectMany(attribute => attribute.NamedArguments)
        .Any(argument => argument.ArgumentName.Equals("Position", StringComparison.OrdinalIgnoreCase));

    private static bool IsVariable(Ast node, string name) =>
        node is VariableExpressionAst variable
        && name.Equals(variable.VariablePath.UserPath, StringComparison.OrdinalIgnoreCase);

    private bool ReadsParameter(Ast node) =>
        IsVariable(node, "PSBoundParameters")
        || (node is VariableExpressionAst variable && Parameter(variable.VariablePath.UserPath) is not null);
}

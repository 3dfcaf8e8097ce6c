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

    public ScriptBlockAst? Body => (_ast as FunctionDefinitionAst)?.Body ?? _ast as ScriptBlockAst;

    /// <summary>The parameters, whether they follow the function's name or are in a <c>param()</c> block.</summary>
    public ParameterAst[] Parameters =>
        ((_ast as FunctionDefinitionAst)?.Parameters ?? Body?.ParamBlock?.Parameters)?.ToArray() ?? [];

    public ParameterAst? Parameter(string name) => Parameters.FirstOrDefault(parameter => IsNamed(parameter.Name, name));

    private static bool IsNamed(VariableExpressionAst variable, string name) =>
        name.Equals(variable.VariablePath.UserPath, StringComparison.OrdinalIgnoreCase);
}

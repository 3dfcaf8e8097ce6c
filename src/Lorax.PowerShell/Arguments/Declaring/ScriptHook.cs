using System.Collections.ObjectModel;
using System.Management.Automation;
using System.Management.Automation.Language;
using Lorax.Arguments;
using Lorax.Commands.Recovery;

namespace Lorax.Commands.Arguments;

/// <summary>
/// An author's script block in the shapes that Core calls. It gets its subject as the first argument and as <c>$_</c>.
/// </summary>
internal sealed class ScriptHook(ScriptBlock script)
{
    public bool Accepts(object argument) => !HasFalse(Invoke(argument));

    /// <summary>
    /// A value's callback complains with a string. A flag has no value to check, so whatever its callback outputs,
    /// such as a version, is there to be printed.
    /// </summary>
    public Func<object?, string?> AsCallback(bool isFlag) =>
        value => Answer(value, item => isFlag ? item is not bool : item is string);

    public string? Check(ArgvResult options)
    {
        Collection<PSObject> output = Attempt(options);
        bool isCondition = IsCondition();
        if (!isCondition && Message(output, item => item is string { Length: > 0 }) is { } complaint)
        {
            return complaint;
        }

        string failure = $"The check failed: {script.ToString().Trim()}";
        if (output.All(item => item is null))
        {
            const string Why =
                " It gave nothing, which counts as false. If it fails only by throwing, end it with $true.";
            return isCondition ? failure + "." + Why : null;
        }

        return HasFalse(output) || !LanguagePrimitives.IsTrue(output) ? failure : null;
    }

    public object? Transform(object? value) => Attempt(value) switch
    {
        { Count: 0 } => null,
        { Count: 1 } output => Values.Unwrap(output[0]),
        var output => output.Select(Values.Unwrap).ToArray(),
    };

    public IEnumerable<object> Complete(string word, ArgvResult options) =>
        ArgvCompleter.ValuesOf(() => Invoke(word, options));

    public string Paint(string text) => string.Concat(Invoke(text));

    /// <summary>What the printer outputs. It would be lost in <c>$options = ...</c> if it were not printed.</summary>
    public string? Print(string text, int exitCode) =>
        Invoke(text, exitCode) is { Count: > 0 } output ? string.Join(Environment.NewLine, output) : null;

    public void Act(ArgvResult options, string? command) => Invoke(options, command);

    /// <summary>Runs an action as part of the cmdlet's pipeline.</summary>
    public void Stream(PSCmdlet cmdlet, ArgvResult options, string? command) =>
        ProgramHost.RunInPipeline(cmdlet, "$_ = $args[1]; & $args[0] $args[1] $args[2]", script, options, command);

    private static bool HasFalse(Collection<PSObject> output) => output.Any(item => item?.BaseObject is false);

    private static string? Message(Collection<PSObject> output, Func<object, bool> isMessage)
    {
        List<PSObject> lines = [.. output.Where(item => item is not null && isMessage(item.BaseObject))];
        return lines.Count > 0 ? string.Join(Environment.NewLine, lines) : null;
    }

    // The type of the ternary operator is newer than the API that this is built on.
    private static bool IsBranch(Ast node) =>
        node is IfStatementAst or SwitchStatementAst or ThrowStatementAst
        || node.GetType().Name == "TernaryExpressionAst";

    private string? Answer(object? value, Func<object, bool> isMessage)
    {
        Collection<PSObject> output = Attempt(value);
        string? message = Message(output, isMessage);
        return message is null && HasFalse(output)
            ? throw new ArgumentException($"{Names.Quote(ValueText.Of(value))} is not allowed.")
            : message;
    }

    // The output alone cannot tell. Text is a match from { $_._ -match 'txt' }, but a complaint from
    // { if (...) { 'text' } }.
    private bool IsCondition()
    {
        var block = (ScriptBlockAst)(script.Ast is FunctionDefinitionAst function ? function.Body : script.Ast);
        return block.EndBlock?.Statements.LastOrDefault() is PipelineAst or ReturnStatementAst
            && block.Find(IsBranch, searchNestedScriptBlocks: true) is null;
    }

    private Collection<PSObject> Invoke(params object?[] arguments) =>
        script.InvokeWithContext(null, [new PSVariable("_", arguments[0])], arguments);

    // Core takes an ArgumentException as the author's refusal of the input.
    private Collection<PSObject> Attempt(object? subject)
    {
        try
        {
            return Invoke([subject]);
        }
        catch (RuntimeException failure) when (failure is not PipelineStoppedException)
        {
            throw new ArgumentException(failure.Message, failure);
        }
    }
}

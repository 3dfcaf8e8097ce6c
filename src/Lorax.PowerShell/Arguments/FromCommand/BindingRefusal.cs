using System.Management.Automation;
using System.Text.RegularExpressions;

namespace Lorax.Commands.Arguments;

/// <summary>
/// Why PowerShell would not bind a wrapped command's arguments, without its own spelling of the parameter. The
/// Validate attributes are left to the binder, so that each runs once, and where its author wrote it.
/// </summary>
internal sealed class BindingRefusal(ParameterBindingException failure)
{
    // PowerShell closes with a sentence such as "Supply an argument that ... and try the command again."
    private const string ClosingAdvice = @"\s+(Supply|Provide|Specify|Determine|Shorten) .*try the command again\.$";

    public string? ParameterName => failure.ParameterName?.Trim() is { Length: > 0 } name ? name : null;

    public string Cause => failure.ErrorId switch
    {
        "AmbiguousParameterSet" => "These options fit more than one way to call it. Give one that tells them apart.",
        "ParameterArgumentValidationErrorEmptyStringNotAllowed" => "It must not be empty.",
        "ParameterArgumentValidationErrorEmptyArrayNotAllowed" => "It needs at least one value.",
        "ParameterArgumentValidationErrorEmptyCollectionNotAllowed" => "It needs at least one value.",
        "ParameterArgumentValidationErrorNullNotAllowed" => "It needs a value.",
        _ => Regex.Replace((failure.InnerException ?? failure).Message, ClosingAdvice, "", RegexOptions.Singleline),
    };
}

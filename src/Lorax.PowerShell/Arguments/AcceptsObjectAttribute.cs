using System.Management.Automation;

namespace Lorax.Commands.Arguments;

/// <summary>Lets a dictionary parameter take a custom object, such as <c>ConvertFrom-Json</c> gives.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class AcceptsObjectAttribute : ArgumentTransformationAttribute
{
    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData) =>
        PlainValues.ObjectAsTable(inputData);
}

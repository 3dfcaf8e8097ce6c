using Lorax.Arguments;

namespace Lorax.Commands.Arguments;

/// <summary>What a parameter gives its option beyond the keys of a hashtable. The author's keys outrank it.</summary>
internal sealed record ParameterExtras(
    ParameterTraits Traits,
    Func<string?> Help,
    Func<object?, object?>? Transform,
    Func<string, ArgvResult, IEnumerable<object>>? Complete);

namespace Lorax.Arguments;

/// <summary>Whose conventions a command line is read by.</summary>
public enum ArgvDialect
{
    /// <summary>minimist's, without its loss of data.</summary>
    Default,
    Minimist,
    RMinimist,
    Fuz,
    ArgvWalk,
}

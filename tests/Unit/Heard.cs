namespace Lorax.Tests;

/// <summary>A reporter that hands each message to a test.</summary>
internal sealed class Heard(Action<string> warn = null, Action<string> explain = null) : Reporter
{
    /// <summary>Fails the test at any warning.</summary>
    public static Heard NoWarning { get; } = new(Assert.Fail);

    public override void Warn(string message, Remedy remedy = Remedy.None) =>
        warn?.Invoke(remedy == Remedy.None ? message : $"{message} [{remedy}]");

    public override void Explain(string message) => explain?.Invoke(message);
}

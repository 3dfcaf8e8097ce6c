namespace Lorax;

/// <summary>Hears what the work has to say, always on the caller's thread. This one ignores it all.</summary>
internal class Reporter
{
    public static Reporter Silent { get; } = new();

    /// <summary>False where nobody asked for explanations, so that thousands need not be worded.</summary>
    public virtual bool WantsExplanations => this != Silent;

    /// <summary>Something that the user should know of, though the work goes on.</summary>
    public virtual void Warn(string message, Remedy remedy = Remedy.None)
    {
    }

    /// <summary>Why something was decided as it was, for a user who asks.</summary>
    public virtual void Explain(string message)
    {
    }

    /// <param name="total">Zero while the amount of work is not known.</param>
    public virtual void Progress(int done, int total)
    {
    }
}

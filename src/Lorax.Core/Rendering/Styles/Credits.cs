namespace Lorax.Rendering;

/// <summary>What a file's past says of the people that its lines credit. This one knows nothing.</summary>
internal class Credits
{
    public static Credits Unknown { get; } = new();

    /// <summary>The account of a commit's author, where the commit itself does not name it.</summary>
    public virtual string? HandleOf(Commit commit) => null;

    /// <summary>Whether the file lists this author's changes without a credit.</summary>
    public virtual bool PassesOver(Commit commit) => false;
}

namespace Lorax;

/// <summary>What kind of thing went wrong; the cmdlets turn it into PowerShell's error category.</summary>
public enum ErrorKind
{
    InvalidArgument,
    InvalidData,
    NotFound,
    PermissionDenied,
    LimitExceeded,
    Unavailable,
    ReadError,
    WriteError,
}

/// <summary>A refusal that is meant for the user: the message names the input, the cause and the way out.</summary>
public class LoraxException(string id, ErrorKind kind, string message, object? target = null, Exception? inner = null)
    : Exception(message, inner)
{
    /// <summary>A stable name for scripts to match, such as <c>RevisionNotFound</c>.</summary>
    public string Id { get; } = id;

    public ErrorKind Kind { get; } = kind;

    /// <summary>The input at fault.</summary>
    public object? Target { get; } = target;

    /// <summary>The way out, where the command has to spell it.</summary>
    internal Remedy Remedy { get; init; }
}

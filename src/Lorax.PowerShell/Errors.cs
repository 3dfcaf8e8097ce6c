using System.Management.Automation;
using Lorax.Text;

namespace Lorax.Commands;

/// <summary>Makes every error record, so that an id and its category are chosen once.</summary>
internal static class Errors
{
    public static ErrorRecord Record(LoraxException refusal) =>
        new(WithRemedy(refusal), refusal.Id, Category(refusal.Kind), refusal.Target);

    /// <summary>The refusal as it is printed: with its remedy spelt out, and no command for a CI runner.</summary>
    public static LoraxException WithRemedy(LoraxException refusal)
    {
        string message = CiLog.InertWhenWrapped(Remedies.Append(refusal.Message, refusal.Remedy));

        // Scripts catch a parser's refusal by its type, which a copy would lose.
        return message == refusal.Message || refusal is Lorax.Arguments.ArgvException
            ? refusal
            : new(refusal.Id, refusal.Kind, message, refusal.Target, refusal.InnerException);
    }

    public static LoraxException NotAFileSystemPath(string path, string provider) => BadArgument(
        "NotAFileSystemPath", $"'{path}' is on the {provider} provider. Give a file-system path.", path);

    public static LoraxException ArgumentsNestedTooDeeply(int limit) => new(
        "ArgumentsNestedTooDeeply",
        ErrorKind.LimitExceeded,
        $"The argument list has arrays nested more than {limit} deep, or one that contains itself. Pass a flat list.");

    public static LoraxException InvalidInput(string message, object input) =>
        BadArgument("InvalidInput", PlainText.Line(message), input);

    public static LoraxException InvalidConfig(object config) =>
        BadArgument("InvalidConfig", $"-Config takes a path or a hashtable, not a {config.GetType().Name}.", config);

    public static LoraxException PrependAndOverwrite() => BadArgument(
        "ConflictingParameters", "-Prepend keeps the file's text and -Overwrite discards it. Give one of them.");

    public static LoraxException FilterOnPipedCommits() => BadArgument(
        "ConflictingParameters",
        "Piped commits already have their releases and paths chosen. "
            + "Give -TagPattern and the paths to Get-LoraxCommit.");

    public static LoraxException UnknownEncoding(string name) => BadArgument(
        "UnknownEncoding",
        $"'{name}' is no encoding. Give a name such as utf8 or windows-1252, or a code page's number.",
        name);

    private static LoraxException BadArgument(string id, string message, object? target = null) =>
        new(id, ErrorKind.InvalidArgument, message, target);

    private static ErrorCategory Category(ErrorKind kind) => kind switch
    {
        ErrorKind.InvalidData => ErrorCategory.InvalidData,
        ErrorKind.NotFound => ErrorCategory.ObjectNotFound,
        ErrorKind.PermissionDenied => ErrorCategory.PermissionDenied,
        ErrorKind.LimitExceeded => ErrorCategory.LimitsExceeded,
        ErrorKind.Unavailable => ErrorCategory.ResourceUnavailable,
        ErrorKind.ReadError => ErrorCategory.ReadError,
        ErrorKind.WriteError => ErrorCategory.WriteError,
        _ => ErrorCategory.InvalidArgument,
    };
}

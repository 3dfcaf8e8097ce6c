using System.Collections;
using System.Management.Automation;
using System.Management.Automation.Language;
using Lorax.Git;

namespace Lorax.Commands;

/// <summary>Completes a revision with the repository's tags, highest version first, and then its branches.</summary>
public sealed class RevisionCompleter : IArgumentCompleter
{
    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters)
    {
        RevisionNames names;
        try
        {
            names = new RevisionNames(Folder(fakeBoundParameters["Path"]));
        }
        catch (Exception failure) when (failure is LoraxException or RuntimeException)
        {
            return [];
        }

        string start = wordToComplete.Trim('\'', '"');
        bool isQuoted = start != wordToComplete;
        return [.. Complete(names.Tags, "Tag"), .. Complete(names.Branches, "Branch")];

        IEnumerable<CompletionResult> Complete(List<string> candidates, string kind) => candidates
            .Where(name => name.StartsWith(start, StringComparison.OrdinalIgnoreCase))
            .Select(name => new CompletionResult(
                isQuoted || NeedsQuotes(name) ? Quote(name) : name,
                name,
                CompletionResultType.ParameterValue,
                $"{kind} {name}"));
    }

    private static string Folder(object? path)
    {
        using var shell = PowerShell.Create(RunspaceMode.CurrentRunspace);
        PathIntrinsics paths = shell.AddScript("$ExecutionContext").Invoke<EngineIntrinsics>()[0].SessionState.Path;
        string? given = (path is IList { Count: > 0 } list ? list[0] : path)?.ToString();
        return given is null
            ? paths.CurrentFileSystemLocation.ProviderPath
            : paths.GetUnresolvedProviderPathFromPSPath(given);
    }

    // A name may hold $, ; or a quote, and PowerShell would read 1.10 as a number or -x as a parameter.
    private static bool NeedsQuotes(string name) =>
        !char.IsLetter(name[0]) || !name.All(c => char.IsLetterOrDigit(c) || "._-/@+".Contains(c));

    private static string Quote(string name) => $"'{CodeGeneration.EscapeSingleQuotedStringContent(name)}'";
}

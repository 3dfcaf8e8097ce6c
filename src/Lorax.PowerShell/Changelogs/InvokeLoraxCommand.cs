using System.Management.Automation;
using Lorax.Arguments;
using Lorax.Changelogs;
using Lorax.Classification;
using Lorax.Commands.Arguments;
using Lorax.Commands.Recovery;
using Lorax.Configuration;
using Lorax.Exporting;
using Lorax.Git;

namespace Lorax.Commands.Changelogs;

/// <summary>The <c>lorax</c> command. It takes the npm package's flags, and ends as a program does.</summary>
[Cmdlet(VerbsLifecycle.Invoke, "Lorax", SupportsShouldProcess = true)]
[Alias("lorax")]
[OutputType(typeof(string))]
public sealed class InvokeLoraxCommand : LoraxCmdlet, IDynamicParameters
{
    [Parameter(ValueFromRemainingArguments = true)]
    [ArgumentCompleter(typeof(LoraxCompleter))]
    public object?[]? ArgumentList { get; set; }

    // These three are never read.
    // Without them PowerShell takes -V, -p and -a for -Verbose, -PipelineVariable and -ArgumentList.
    [Parameter(DontShow = true)]
    public SwitchParameter V { get; set; }

    [Parameter(DontShow = true)]
    public SwitchParameter p { get; set; }

    [Parameter(DontShow = true)]
    public SwitchParameter a { get; set; }

    // The other letters that start a common parameter's name.
    // They are no flags, and reach the parser to be refused.
    [Parameter(DontShow = true)]
    [Alias("c", "e", "i", "o", "w")]
    public SwitchParameter d { get; set; }

    // There is no pipeline while PowerShell completes a word, and only then are there dynamic parameters.
    object? IDynamicParameters.GetDynamicParameters() =>
        MyInvocation.PipelineLength > 0 ? null : LoraxCompleter.ParametersWhileCompleting();

    private protected override void End()
    {
        IReadOnlyList<object> arguments = TypedArguments.RecoverOwn(this, ArgumentList);
        if (ProgramHost.Run(this, LoraxCommandLine.Parser, arguments) is not { } options)
        {
            return;
        }

        try
        {
            Run(options);
        }
        catch (LoraxException refusal)
        {
            ProgramHost.Fail(this, "lorax: " + Errors.WithRemedy(refusal).Message, refusal);
        }
    }

    private void Run(ArgvResult options)
    {
        bool wantsAll = options["all"] is true;
        var query = new HistoryQuery
        {
            All = wantsAll,
            Since = wantsAll ? null : options["since"] as string,
            PathDemandFor = Classifier.PathDemandFor,
        };
        using var history = GitHistory.Open(ResolvePath(null), query, SettingsSource.Nearest, Reporter, Cancellation);
        var projects = new Projects(_ => history.Context.Settings);
        List<Entry> entries = [.. history.Commits.SelectMany(commit => projects.Classify(commit, Reporter))];
        (string name, string path) = FileOf(options, history.Context.Settings);
        if (entries.Count == 0)
        {
            WriteObject($"There are no commits to list, so {name} is left alone.");
            return;
        }

        string? tag = options["tag"] as string is { Length: > 0 } given ? given : null;
        var export = new ChangelogExport(new(projects, tag) { Reporter = Reporter }, RepositoryLookup.Open)
        {
            Cancellation = Cancellation,
        };
        var target = new ExportTarget(path) { Overwrite = options["prepend"] is not true, WarnOfDropped = true };
        string action = target.Overwrite ? "Overwrite changelog" : "Update changelog";
        bool changed = export.ToFile(entries, target, () => ShouldProcess(target.Path, action));
        WriteObject(changed ? $"Wrote {name}." : $"{name} is unchanged.");
    }

    // Without --file, it is the project's changelog, which the settings may name.
    private (string Name, string Path) FileOf(ArgvResult options, Settings settings)
    {
        string name = (string)options["file"]!;
        if (options.GetSource("file") == ArgvSource.Line)
        {
            return (name, ResolvePath(name));
        }

        string path = ChangelogPath.Of(settings, ResolvePath(null), Reporter);
        return (Path.GetFileName(path), path);
    }
}

using Lorax.Changelogs;

namespace Lorax.Commands.Changelogs;

/// <summary>A cmdlet that takes commits, entries or messages, and works on entries.</summary>
public abstract class EntryCmdlet : ConfiguredCmdlet
{
    private readonly PipelineInput _input = new();

    private protected Projects Projects => field ??=
        new(repository => SettingsSource.Given(Reporter) ?? repository?.Settings ?? SettingsSource.Load(ResolvePath(null), null, Reporter));

    // Bad settings are reported before the history is read.
    private protected override void Begin() => SettingsSource.Given(Reporter);

    private protected IEnumerable<Entry> Entries(object? input)
    {
        foreach (object item in _input.Read(input))
        {
            foreach (Entry entry in item is Commit commit ? Projects.Classify(commit, Reporter) : [(Entry)item])
            {
                yield return entry;
            }
        }
    }
}

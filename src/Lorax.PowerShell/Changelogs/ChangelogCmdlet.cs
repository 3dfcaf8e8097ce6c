using System.Management.Automation;
using Lorax.Changelogs;
using Lorax.Exporting;
using Lorax.Git;
using Lorax.Rendering;

namespace Lorax.Commands.Changelogs;

/// <summary>A cmdlet that gathers its whole input and makes a changelog of it.</summary>
public abstract class ChangelogCmdlet : EntryCmdlet
{
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Tag { get; set; }

    [Parameter]
    public DateTimeOffset Date { get; set; }

    [Parameter(ParameterSetName = "Format")]
    public ChangelogFormat Format { get; set; }

    [Parameter(ParameterSetName = "Template", Mandatory = true)]
    public string? Template { get; set; }

    [Parameter]
    public SwitchParameter IncludeBody { get; set; }

    [Parameter]
    public SwitchParameter Notes { get; set; }

    private protected List<Entry> Gathered { get; } = [];

    private protected ChangelogExport Export { get; private set; } = null!;

    private protected override void Begin()
    {
        base.Begin();
        var builder = new ChangelogBuilder(Projects, Tag)
        {
            Date = IsGiven(nameof(Date)) ? Date : null,
            IncludeBody = IsGiven(nameof(IncludeBody)) ? IncludeBody.IsPresent : null,
            Notes = IsGiven(nameof(Notes)) ? Notes.IsPresent : null,
            Reporter = Reporter,
        };
        Export = new(builder, RepositoryLookup.Open)
        {
            Format = IsGiven(nameof(Format)) ? Format : null,
            Template = Template is null ? null : ChangelogTemplate.Load(ResolvePath(Template)),
            Cancellation = Cancellation,
        };
    }

    private bool IsGiven(string name) => MyInvocation.BoundParameters.ContainsKey(name);
}

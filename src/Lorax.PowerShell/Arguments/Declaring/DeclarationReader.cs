using System.Collections;
using System.Management.Automation;
using Lorax.Arguments;

namespace Lorax.Commands.Arguments;

/// <summary>Turns the hashtable of one command, or of the program, into Core's command.</summary>
internal sealed class DeclarationReader
{
    private static readonly string[] Keys =
    [
        "Help", "Description", "Epilog", "Usage", "Group", "Alias", "Hidden",
        "Option", "Command", "Action", "Check", "FromCommand", "KeepUnknown", "StopEarly",
    ];

    private readonly PSCmdlet _cmdlet;
    private readonly DeclarationTable _table;
    private readonly DeclarationReader? _parent;
    private readonly int _depth;
    private readonly List<Entries.Entry> _options;

    /// <param name="cmdlet">The cmdlet whose session has the commands and the paths that are named.</param>
    /// <param name="subject">What is declared, as the start of a sentence.</param>
    /// <param name="declaration">The author's hashtable.</param>
    /// <param name="parent">The reader of the command that holds this one.</param>
    public DeclarationReader(PSCmdlet cmdlet, string subject, object? declaration, DeclarationReader? parent = null)
    {
        _cmdlet = cmdlet;
        _table = new DeclarationTable(subject, declaration, Keys);
        _parent = parent;
        _depth = parent is null ? 0 : parent._depth + 1;
        _options = EntriesOf(_table.Table("Option"));
        Types = parent?.Types ?? new TypeConversion(cmdlet.SessionState.Path);
    }

    public TypeConversion Types { get; }

    /// <summary>The entries under <c>Option</c>.</summary>
    public List<Entries.Entry> Options => _options;

    public bool IsWrapper =>
        _table.Switch("KeepUnknown") || _table.Switch("StopEarly") || _parent is { IsWrapper: true };

    /// <summary>The options that the commands above this one declare, the nearest command's first.</summary>
    public IEnumerable<Entries.Entry> InheritedOptions =>
        _parent is null ? [] : _parent.Options.Concat(_parent.InheritedOptions);

    public ArgvCommand Read(string name, Func<string?>? lateName = null)
    {
        if (_depth > Argv.MaxDepth)
        {
            throw Refusals.TooDeep(name);
        }

        List<Entries.Entry> commands = EntriesOf(_table.Table("Command"));
        WrappedCommand? wrapped = _table["FromCommand"] is { } source ? Wrap(source, commands) : null;
        List<ArgvCommand> children = commands.ConvertAll(ReadChild);
        return new ArgvCommand(name)
        {
            LateName = lateName,
            Aliases = _table.Texts("Alias"),
            Help = _table.Text("Help"),
            Description = _table.Text("Description"),
            LateDescription = wrapped is null ? null : wrapped.Help.Description,
            Epilog = _table.Text("Epilog"),
            Group = _table.Text("Group"),
            Hidden = _table.Switch("Hidden"),
            Usage = _table.Text("Usage"),
            Options = wrapped?.Options ?? _options.ConvertAll(ReadOption),
            Sets = wrapped?.Sets ?? [],
            Remaining = wrapped?.Remaining,
            Commands = children,
            KeepUnknown = _table.Switch("KeepUnknown") || (wrapped is { Call.TakesArgs: true } && !IsWrapper),
            StopEarly = _table.Switch("StopEarly"),
            Checks = _table.List("Check").ConvertAll(ReadCheck),
            Action = wrapped is null ? ReadAction() : wrapped.Call.Act,

            // A PowerShell command has nowhere to put what it does not know, and nor has a list of them.
            IsStrict = wrapped is not null || (children.Count > 0 && children.TrueForAll(child => child.IsStrict)),
        };
    }

    public ArgvOption ReadOption(Entries.Entry entry) =>
        new OptionReader(entry.Key, OptionReader.TableOf(entry.Key, entry.Value), Types).Read();

    private static List<Entries.Entry> EntriesOf(IDictionary? table) => table is null ? [] : Entries.Of(table);

    private ArgvCommand ReadChild(Entries.Entry entry) =>
        new DeclarationReader(_cmdlet, $"The command '{entry.Key}'", entry.Value, this).Read(entry.Key);

    private Action<ArgvResult, string?>? ReadAction() => _table.Script("Action") is { } action ? action.Act : null;

    private Func<ArgvResult, string?> ReadCheck(object check) =>
        new ScriptHook(check as ScriptBlock ?? throw _table.Mistyped("Check", "script blocks")).Check;

    // One command is wrapped. A module's commands, or several, are added as subcommands.
    private WrappedCommand? Wrap(object source, List<Entries.Entry> commands)
    {
        var lookup = new CommandLookup(_cmdlet, _table);
        if (lookup.Several(source) is { } several)
        {
            commands.InsertRange(0, CommandLookup.AsSubcommands(several, except: commands));
            return null;
        }

        return _table["Action"] is null
            ? new WrappedCommand(lookup.One(source), this)
            : throw _table.Refuse("has both FromCommand and Action. The command is the action, so give one of them.");
    }
}

using System.Management.Automation;
using Lorax.Arguments;
using Lorax.Commands.Recovery;

namespace Lorax.Commands.Arguments;

/// <summary>
/// A function, script or cmdlet as a declared command: its parameters are the options, and calling it is the action.
/// </summary>
internal sealed class WrappedCommand
{
    private readonly DeclarationReader _declaration;

    // The parameters that are options, by name.
    private readonly Dictionary<string, ArgvOption> _options = [];

    public WrappedCommand(CommandInfo command, DeclarationReader declaration)
    {
        Command = command;
        _declaration = declaration;
        Source = ReadSource();
        Help = new CommandHelp(command, Source);

        List<ParameterMetadata> offered = [.. command.Parameters.Values.Where(IsOffered)];
        ParameterMetadata? unparsed = declaration.IsWrapper ? offered.Find(IsRemaining) : null;
        List<CommandParameterSetInfo> sets = UsableSets(offered);
        offered.RemoveAll(parameter => sets.TrueForAll(set => Find(set, parameter.Name) is null));
        offered.RemoveAll(parameter => parameter == unparsed);

        List<ParameterPlaces> places = sets.ConvertAll(set => PlacesOf(set, offered));
        AddOptions(offered, sets, places[0]);
        Sets = sets.Count == 1 ? [] : [.. sets.Select((set, index) => ReadSet(set, places[index], isMain: index == 0))];
        Remaining = offered.Find(IsRemaining) is { } remaining ? _options[remaining.Name] : null;

        // Words for $args would be bound to a positional parameter first.
        bool hasPositions = sets.SelectMany(set => set.Parameters).Any(parameter => parameter.Position >= 0);
        bool takesArgs = Source.ReadsArgs && !IsAdvanced && !hasPositions;
        if (declaration.IsWrapper && unparsed is null && !takesArgs)
        {
            throw Refuse("has nowhere to put the words that KeepUnknown or StopEarly keep. "
                + "Give it a parameter with ValueFromRemainingArguments.");
        }

        Call = new CommandCall(command, [.. _options.Values]) { Unparsed = unparsed, TakesArgs = takesArgs };
    }

    public CommandInfo Command { get; }

    public CommandSource Source { get; }

    public CommandHelp Help { get; }

    public CommandCall Call { get; }

    public List<ArgvOption> Options { get; } = [];

    public List<OptionSet> Sets { get; }

    public ArgvOption? Remaining { get; }

    private bool IsAdvanced => IsCommon("ErrorAction") && Command.Parameters.ContainsKey("ErrorAction");

    public static bool IsRemaining(ParameterMetadata parameter) =>
        parameter.ParameterSets.Values.Any(set => set.ValueFromRemainingArguments);

    /// <summary>Whether PowerShell adds the parameter. A function may also declare one of the same name.</summary>
    public bool IsCommon(string name) =>
        (Cmdlet.CommonParameters.Contains(name) || Cmdlet.OptionalCommonParameters.Contains(name))
        && Source.Parameter(name) is null;

    private static CommandParameterInfo? Find(CommandParameterSetInfo set, string name) =>
        set.Parameters.FirstOrDefault(parameter => parameter.Name == name);

    // dry-run, dryRun and DryRun are one parameter.
    private static bool StandsFor(Entries.Entry option, string parameter) =>
        option.Key.Replace("-", "").Equals(parameter, StringComparison.OrdinalIgnoreCase);

    private CommandSource ReadSource()
    {
        try
        {
            var source = new CommandSource(Command);
            return source.HasDependentParameters
                ? throw Refuse("has dynamic parameters that depend on its other parameters, so they cannot be listed.")
                : source;
        }
        catch (RuntimeException failure)
        {
            throw Refuse($"cannot be read: {failure.Message}");
        }
    }

    private bool IsOffered(ParameterMetadata parameter)
    {
        if (Values.Unwrap(OwnEntry(parameter.Name)?.Value) is false)
        {
            return false;
        }

        if (IsCommon(parameter.Name))
        {
            return ParameterOption.IsUsefulCommon(parameter.Name);
        }

        // An author's Transform can make a value of any type from text.
        if (ParameterTypes.ValueOf(parameter) is not null || Amendment(parameter.Name)["Transform"] is not null)
        {
            return true;
        }

        // Nobody can change a cmdlet, and many have a -Credential that is never needed.
        return Command is CmdletInfo
            ? false
            : throw Refuse(
                $"has the parameter -{parameter.Name} of the type {parameter.ParameterType.Name}, which a command line "
                + $"cannot give. Leave it out with the option {parameter.Name} = $false, "
                + "or give that option a Transform.");
    }

    // The sets whose mandatory parameters can all be given, with the default one first.
    private List<CommandParameterSetInfo> UsableSets(List<ParameterMetadata> offered)
    {
        List<CommandParameterSetInfo> all = [.. Command.ParameterSets.OrderByDescending(set => set.IsDefault)];
        List<CommandParameterSetInfo> usable = all.FindAll(set => Lacking(set) is null);

        // PowerShell would choose the default set, and prompt for what it lacks.
        if (Lacking(all[0]) is { } lacking && (all[0].IsDefault || usable.Count == 0))
        {
            throw Refuse($"needs -{lacking.Name}, which is left out or cannot be given on a command line.");
        }

        return usable;

        CommandParameterInfo? Lacking(CommandParameterSetInfo set) => set.Parameters.FirstOrDefault(
            parameter => parameter.IsMandatory && !offered.Exists(other => other.Name == parameter.Name));
    }

    private ParameterPlaces PlacesOf(CommandParameterSetInfo set, List<ParameterMetadata> offered) =>
        new(
            [.. offered.Select(parameter => Find(set, parameter.Name)).OfType<CommandParameterInfo>()],
            Source.HasImplicitPositions);

    private void AddOptions(List<ParameterMetadata> offered, List<CommandParameterSetInfo> sets, ParameterPlaces places)
    {
        foreach (ParameterMetadata parameter in offered)
        {
            bool isRequired = sets.TrueForAll(set => Find(set, parameter.Name) is { IsMandatory: true });
            var reader = new ParameterOption(this, parameter, Amendment(parameter.Name));
            Options.Add(_options[parameter.Name] = reader.Read(places, isRequired, _declaration.Types));
        }

        // The author's other options, such as --version, are not passed to the command.
        Options.AddRange(_declaration.Options
            .Where(entry => !Command.Parameters.Keys.Any(name => StandsFor(entry, name)))
            .Select(_declaration.ReadOption));
    }

    private Entries.Entry? OwnEntry(string parameter) =>
        _declaration.Options.Find(entry => StandsFor(entry, parameter));

    // The author's keys for a parameter's option. A parent's option of the same name also serves the parameter.
    private DeclarationTable Amendment(string parameter)
    {
        Entries.Entry? entry = OwnEntry(parameter) ?? _declaration.InheritedOptions.FirstOrDefault(
            option => StandsFor(option, parameter)
                && Values.Unwrap(option.Value) is not false
                && OptionReader.TableOf(option.Key, option.Value)["Position"] is null);
        return OptionReader.TableOf(parameter, entry?.Value);
    }

    // The main set's positions are the options' own, which the author may have changed.
    private OptionSet ReadSet(CommandParameterSetInfo set, ParameterPlaces places, bool isMain)
    {
        CommandParameterInfo[] members = [.. set.Parameters.Where(parameter => _options.ContainsKey(parameter.Name))];
        List<ArgvOption> required = [.. members.Where(parameter => parameter.IsMandatory).Select(OptionOf)];
        IEnumerable<Place> ordered = isMain
            ? Options.Where(option => option.Position is not null).Select(Place.Of).OrderBy(place => place.Position)
            : places.All.Select((parameter, index) =>
                new Place(OptionOf(parameter), index, takesMany: parameter == places.List, isRequired: false));
        return new OptionSet
        {
            IsDefault = set.IsDefault,
            Members = [.. members.Select(OptionOf)],
            Required = required,
            Places = [.. ordered.Select(place => place.AsRequired(required.Contains(place.Option)))],
        };
    }

    private ArgvOption OptionOf(CommandParameterInfo parameter) => _options[parameter.Name];

    private LoraxException Refuse(string fault) =>
        Refusals.Declaration($"{Names.Quote(Command.Name)} {fault}", Command.Name);
}

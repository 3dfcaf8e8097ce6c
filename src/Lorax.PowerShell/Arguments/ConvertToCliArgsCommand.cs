using System.Collections;
using System.Management.Automation;
using System.Text.RegularExpressions;
using Lorax.Arguments;
using Lorax.Commands.Recovery;

namespace Lorax.Commands.Arguments;

[Cmdlet(VerbsData.ConvertTo, "CliArgs")]
[OutputType(typeof(string), typeof(string[]))]
public sealed class ConvertToCliArgsCommand : LoraxCmdlet
{
    [Parameter(Position = 0, Mandatory = true, ValueFromPipeline = true)]
    public PSObject InputObject { get; set; } = null!;

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNull]
    public object[]? Include { get; set; }

    [Parameter]
    [SupportsWildcards]
    [ValidateNotNull]
    public object[]? Exclude { get; set; }

    [Parameter]
    [AcceptsObject]
    public IDictionary? Alias { get; set; }

    [Parameter]
    [AcceptsObject]
    public IDictionary? Style { get; set; }

    [Parameter]
    public SwitchParameter PositionalFirst { get; set; }

    [Parameter]
    public SwitchParameter NoEquals { get; set; }

    [Parameter]
    public SwitchParameter NoShortFlag { get; set; }

    [Parameter]
    public SwitchParameter IgnoreTrue { get; set; }

    [Parameter]
    public SwitchParameter IgnoreFalse { get; set; }

    [Parameter]
    public SwitchParameter AllowCamelCase { get; set; }

    [Parameter]
    public ArgvParser? Parser { get; set; }

    [Parameter]
    public CliArgsDialect Dialect { get; set; }

    [Parameter]
    public SwitchParameter NoEnumerate { get; set; }

    private protected override void Process()
    {
        IDictionary options = OptionsInput.Read(InputObject, keep: Include ?? []);
        string[] arguments = CliArgs.Write(options, new CliArgsSettings
        {
            Dialect = Dialect,
            Include = Filter(Include),
            Exclude = Filter(Exclude),
            Aliases = Alias,
            Styles = PlainValues.Unwrap(Style),
            PositionalFirst = PositionalFirst,
            NoEquals = NoEquals,
            NoShortFlag = NoShortFlag,
            IgnoreTrue = IgnoreTrue,
            IgnoreFalse = IgnoreFalse,
            AllowCamelCase = AllowCamelCase,
            Parser = Parser,
            Unwrap = PlainValues.ForCommandLine,
        });
        WriteObject(arguments, enumerateCollection: !NoEnumerate);
    }

    private Func<string, bool>? Filter(object[]? patterns)
    {
        Func<string, bool>[]? tests = patterns?.Select(Test).ToArray();
        return tests is null ? null : key => tests.Any(test => test(key));
    }

    private Func<string, bool> Test(object pattern)
    {
        if (Values.Unwrap(pattern) is Regex expression)
        {
            return expression.IsMatch;
        }

        // v and V are different options, and the npm packages tell all keys apart by case.
        string text = pattern.ToString()!;
        bool exactCase = Dialect != CliArgsDialect.Default || text.Length == 1;
        WildcardOptions letterCase = exactCase ? WildcardOptions.None : WildcardOptions.IgnoreCase;
        return new WildcardPattern(text, WildcardOptions.CultureInvariant | letterCase).IsMatch;
    }
}

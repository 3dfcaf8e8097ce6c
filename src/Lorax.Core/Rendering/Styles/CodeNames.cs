using System.Text.RegularExpressions;

namespace Lorax.Rendering;

/// <summary>The looks of a name from the code that some files set as code, and others as plain text.</summary>
internal enum NameShape
{
    /// <summary><c>close()</c> or <c>Port.close()</c>.</summary>
    Call,

    /// <summary><c>max_size</c> or <c>MAX_SIZE</c>.</summary>
    Underscored,

    /// <summary><c>maxSize</c>.</summary>
    CamelCase,

    /// <summary><c>PortReader</c> or <c>Port.Reader</c>.</summary>
    PascalCase,

    /// <summary><c>Get-Port</c>.</summary>
    Cmdlet,
}

/// <summary>Which names a file sets as code.</summary>
/// <param name="Shapes">The shapes that it nearly always does.</param>
/// <param name="Known">The names that it has, each with whether it was set as code.</param>
internal sealed record CodeNames(HashSet<NameShape> Shapes, Dictionary<string, bool> Known)
{
    private const int LongestName = 100;

    private const string Hump = "[A-Z][a-z0-9]+";

    // Names such as PyPy and OkHttp are more often a product's.
    private const string LongHump = "[A-Z][a-z][a-z0-9]+";

    // After any other word, it takes a noun of two words to tell a cmdlet from "Built-In".
    private const string CmdletVerbs = "Get|Set|New|Remove|Import|Export|Invoke|Find|Install|Update|Publish|Format"
        + "|ConvertTo|ConvertFrom|Register|Select|Write";

    private static readonly (NameShape Shape, string Pattern)[] Patterns =
    [
        (NameShape.Call, @"\(\)$"),
        (NameShape.Underscored, @"^(?!x86_64)[\w.]*[A-Za-z0-9]_[A-Za-z][\w.]*$"),
        (NameShape.CamelCase, $@"^(?:\w+\.)*[a-z]{{2,}}(?:{Hump})+$"),
        (NameShape.PascalCase, $@"^(?:\w+\.)*[A-Z]*{LongHump}\.?{LongHump}[\w.]*$(?<!\.(?:io|com|org|net))"),
        (NameShape.Cmdlet, $@"^(?:(?:{CmdletVerbs})-[A-Z]\w+|{Hump}-[A-Z]*{Hump}{Hump}\w*)$"),
    ];

    // Products and plain words that are written with a capital inside.
    private static readonly HashSet<string> OrdinaryWords =
    [
        .. ("GitHub GitLab PowerShell JavaScript TypeScript NuGet WebSocket WebSockets WebAssembly OpenTelemetry "
            + "CocoaPods YouTube DevOps ClickHouse RuboCop RubyGems JupyterLab JupyterHub OpenStreetMap "
            + "AppVeyor WebKit PostScript SharePoint PayPal BugFix HotFix ChangeLog CodeCov").Split(' '),
    ];

    /// <summary>Null for an ordinary word.</summary>
    public static NameShape? ShapeOf(string word)
    {
        bool isOrdinary = word.Length > LongestName
            || !word.Skip(1).Any(c => char.IsUpper(c) || c is '_' or '(')
            || OrdinaryWords.Contains(word);
        int found = isOrdinary ? -1 : Array.FindIndex(Patterns, each => Regex.IsMatch(word, each.Pattern));
        return found < 0 ? null : Patterns[found].Shape;
    }

    public bool Has(string word) =>
        Known.TryGetValue(word, out bool isCode) ? isCode : ShapeOf(word) is { } shape && Shapes.Contains(shape);
}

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

    /// <summary><c>PortReader</c>, <c>Port.Reader</c> or <c>Get-OpenPort</c>.</summary>
    PascalCase,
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

    private static readonly (NameShape Shape, string Pattern)[] Patterns =
    [
        (NameShape.Call, @"\(\)$"),
        (NameShape.Underscored, @"^(?!x86_64)[\w.]*[A-Za-z0-9]_[A-Za-z][\w.]*$"),
        (NameShape.CamelCase, $@"^(?:\w+\.)*[a-z]{{2,}}(?:{Hump})+$"),
        (NameShape.PascalCase, $@"^(?:{Hump}-[A-Z]*{Hump}{Hump}|(?:\w+\.)*[A-Z]*{LongHump}\.?{LongHump})[\w.]*$"),
    ];

    // Products whose names have a capital inside.
    private static readonly HashSet<string> Products =
    [
        .. ("GitHub GitLab PowerShell JavaScript TypeScript NuGet WebSocket WebSockets WebAssembly OpenTelemetry "
            + "CocoaPods YouTube DevOps ClickHouse RuboCop RubyGems JupyterLab JupyterHub OpenStreetMap "
            + "AppVeyor WebKit PostScript SharePoint PayPal").Split(' '),
    ];

    /// <summary>Null for an ordinary word.</summary>
    public static NameShape? ShapeOf(string word)
    {
        bool isOrdinary = word.Length > LongestName
            || !word.Skip(1).Any(c => char.IsUpper(c) || c is '_' or '(')
            || Products.Contains(word);
        int found = isOrdinary ? -1 : Array.FindIndex(Patterns, each => Regex.IsMatch(word, each.Pattern));
        return found < 0 ? null : Patterns[found].Shape;
    }

    public bool Has(string word) =>
        Known.TryGetValue(word, out bool isCode) ? isCode : ShapeOf(word) is { } shape && Shapes.Contains(shape);
}

using System.Text.RegularExpressions;
using Lorax.Text;

namespace Lorax.Manifests;

/// <summary>
/// What a release writes into a project's files: its version, as each kind of file spells one, and its notes.
/// </summary>
internal sealed class VersionStamp
{
    /// <param name="version">A tag without its prefix.</param>
    public VersionStamp(string version)
    {
        Text = version;
        Match parts = Regex.Match(version, @"^(?<number>[0-9]+(?:[._][0-9]+)*)[-._]?(?<label>[^+]*)(?<build>.*)");
        Numbers = [.. parts.Groups["number"].Value.Split('.', '_').Select(WithoutPadding)];
        Label = parts.Groups["label"].Value;
        Build = parts.Groups["build"].Value;
    }

    /// <summary>The version as the tag spells it.</summary>
    public string Text { get; }

    /// <summary>The numbers, at least three, with dots and with no leading zeros.</summary>
    public string Number => string.Join(".", Numbers.Concat(["0", "0"]).Take(Math.Max(3, Numbers.Count)));

    public IReadOnlyList<string> Numbers { get; }

    /// <summary>Empty for a stable version.</summary>
    public string Label { get; }

    /// <summary>Build metadata with its plus sign, or nothing.</summary>
    public string Build { get; }

    /// <summary>The version as NuGet takes it: SemVer, or four numbers.</summary>
    public string Full => Number + (Label.Length > 0 ? "-" + Label : "") + Build;

    public string Notes { get; init; } = "";

    /// <summary>The file that has the whole notes, for a reader of shortened ones.</summary>
    public string ChangelogName { get; init; } = "the changelog";

    /// <summary>The version as npm and Cargo take it.</summary>
    public string SemVer(string path) => Numbers.Count <= 3 && Label.All(IsLabelCharacter)
        ? Full
        : throw ManifestErrors.CannotHold(path, Text, "it takes three numbers, and a label of letters and digits");

    /// <summary>The version in the normal form of PEP 440, as Python's tools write it.</summary>
    public string Pep440(string path)
    {
        string number = string.Join(".", Numbers);
        if (Label.Length == 0)
        {
            return number + Build;
        }

        Match label = Regex.Match(Label.ToLowerInvariant(), "^([a-z]+)[-._]?([0-9]*)$");
        string phase = label.Groups[1].Value switch
        {
            "a" or "alpha" => "a",
            "b" or "beta" => "b",
            "c" or "rc" or "pre" or "preview" => "rc",
            "dev" => ".dev",
            "post" or "rev" or "r" => ".post",
            _ => throw ManifestErrors.CannotHold(path, Text, "Python knows the labels alpha, beta, rc, dev and post"),
        };
        return number + phase + WithoutPadding(label.Groups[2].Value) + Build;
    }

    private static bool IsLabelCharacter(char c) => Ascii.IsLetter(c) || Ascii.IsDigit(c) || c is '.' or '-';

    private static string WithoutPadding(string number) => number.TrimStart('0') is { Length: > 0 } rest ? rest : "0";
}

namespace Lorax.Commands;

/// <summary>Spells Core's remedies with the commands' parameters.</summary>
internal static class Remedies
{
    /// <summary>The message, followed by the sentence that tells the user what to do.</summary>
    public static string Append(string message, Remedy remedy) =>
        remedy == Remedy.None ? message : $"{message} {Sentence(remedy)}";

    private static string Sentence(Remedy remedy) => remedy switch
    {
        Remedy.ChooseTags => "Tag one, or choose the tags with -TagPattern.",
        Remedy.ChooseSeries => "Choose the tags with -TagPattern or the tagPattern setting; '*' takes them all.",
        Remedy.StartAtTag => "Give -Since a tag.",
        Remedy.ReadEveryRelease => "Give it the commits of every release, with -All.",

        Remedy.NameEncoding => "If letters come out wrong, name its code page with -Encoding.",
        Remedy.ReplaceSettings => "Give -Force to replace it.",
        Remedy.ChooseFormat => "Give a -Template, or -Format Lorax to write Markdown there all the same.",
        Remedy.Overwrite => "Give -Overwrite to replace the file or another path.",
        Remedy.OverwriteOrMerge => "Give -Overwrite to replace the file, -Format Lorax to merge Markdown into it, or another path.",
        Remedy.KeepFile => "Give --prepend to keep what the file holds.",

        Remedy.NameVersion => "Give the release's version with -Version, or correct the file.",
        Remedy.FinishRelease => "Run New-LoraxRelease with no -Version, -Prerelease, -NoCommit or -NoTag to tag it first.",

        _ => throw new ArgumentOutOfRangeException(nameof(remedy), remedy, "This remedy has no sentence."),
    };
}

namespace Lorax;

/// <summary>
/// A way out of an error or a warning that takes one of a command's parameters.
/// Core names the remedy, and the command spells it, since only the command knows its parameters.
/// </summary>
internal enum Remedy
{
    None,

    // Reading history.
    ChooseTags,
    ChooseSeries,
    StartAtTag,
    ReadEveryRelease,

    // Reading and writing files.
    NameEncoding,
    ReplaceSettings,
    ChooseFormat,
    Overwrite,
    OverwriteOrMerge,
    KeepFile,

    // Making a release.
    NameVersion,
    FinishRelease,
}

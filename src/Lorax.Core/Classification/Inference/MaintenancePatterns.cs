namespace Lorax.Classification.Inference;

/// <summary>
/// Recognises upkeep that often touches the product's own files, and so would pass for a change to it.
/// </summary>
internal static class MaintenancePatterns
{
    /// <summary>A repaired thing is named within this many words of the lead.</summary>
    private const int LongestObject = 5;

    private static readonly WordTable Words = new WordTable(stemmed: true)
        .Add(
            (int)Key.Releasing,
            "release version bump prepare prep ready start begin tag publish snapshot development this is now working "
            + "on for to the next new set update number stable unstable alpha beta rc dev final pre")
        .Add((int)Key.Build, "build compilation compile")
        .Add((int)Key.Check, "ci linker lint linter clippy eslint checkstyle travis appveyor")
        .Add((int)Key.Compiler, "compiler gcc clang msvc javac rustc mypy")
        .Add((int)Key.Trouble, "error failure break breakage issue problem fix hotfix complaint")
        .Add((int)Key.Warning, "warning")
        .Add((int)Key.Test, "test unittest testcase")
        .Add((int)Key.Translator, "weblate crowdin transifex onelocbuild");

    private static readonly WordTable DiagnosticPrefixes =
        new WordTable(stemmed: false).Add(1, "ide ca cs sa rcs il sc c e w f");

    private enum Key { None, Releasing, Build, Check, Compiler, Trouble, Warning, Test, Translator }

    /// <summary>
    /// "1.4.0", "Release 1.4.0", "Now working on version 1.4.1": a version, and only words of releasing.
    /// </summary>
    /// <param name="files">When they hold a changelog, the project's name may come first: "Git 2.55".</param>
    public static bool IsRelease(Sentence subject, PathSummary? files)
    {
        bool startsWithName = subject.Count > 1
            && subject.SenseAt(0) == Sense.None
            && subject.Words[1].Stem == Word.Version
            && files?.HasAny(PathSummary.News) == true;
        bool hasVersion = false;
        for (int i = startsWithName ? 1 : 0; i < subject.Count; i++)
        {
            Word word = subject.Words[i];
            hasVersion |= word.Stem == Word.Version;
            if (!word.IsPlaceholder && !IsJoinedToVersion(subject, i) && KeyAt(subject, i) != Key.Releasing)
            {
                return false;
            }
        }

        return hasVersion;
    }

    /// <summary>
    /// The type of "Fix the build", "Silence compiler warnings" or "Fix a flaky test"; otherwise null.
    /// </summary>
    public static ChangeType? Repair(Sentence subject)
    {
        int lead = subject.Lead;
        bool silences = subject.Is(lead, "silence") || subject.Is(lead, "suppress") || subject.Is(lead, "avoid");
        bool startsWithVerb = silences || subject.SenseAt(lead) == Sense.Fix;

        // The verb may also come last: "MinGW build fix".
        int end = startsWithVerb ? EndOfObject(subject) : subject.Count;
        int last = end - 1;
        bool hasVerb = startsWithVerb || subject.SenseAt(last) == Sense.Fix;
        if (!hasVerb || last <= lead || last - lead > LongestObject || subject.Is(end, "and"))
        {
            return null;
        }

        // In "build errors", the thing is the word before the trouble.
        bool namesTrouble = KeyAt(subject, last) is Key.Trouble or Key.Warning;
        int thing = namesTrouble ? last - 1 : last;
        if (AreCompilerWarnings(subject, last, silences) || IsDiagnostic(subject, thing) || IsDiagnostic(subject, last))
        {
            return ChangeType.Chore;
        }

        if (subject.IsPartOfName(thing) || (silences && !namesTrouble))
        {
            return null;
        }

        return KeyAt(subject, thing) switch
        {
            Key.Test => ChangeType.Test,
            Key.Check => ChangeType.Chore,
            Key.Compiler when namesTrouble => ChangeType.Chore,

            // "The build of" and "building" are more often the product's own work.
            Key.Build when !subject.Is(end, "of") && !subject.EndsWith(thing, 'g') => ChangeType.Chore,
            _ => null,
        };
    }

    /// <summary>"Translated using Weblate": a service's regular delivery, unless the verb says more.</summary>
    public static bool IsTranslationSync(Sentence subject)
    {
        bool namesService = false;
        for (int i = 0; i < subject.Count; i++)
        {
            namesService |= KeyAt(subject, i) == Key.Translator;
        }

        int lead = subject.Lead;
        return namesService && (subject.SenseAt(lead) is Sense.None or Sense.Update || subject.Is(lead, "new"));
    }

    // The "rc1" of "2.0.0-rc1".
    private static bool IsJoinedToVersion(Sentence subject, int index) =>
        index > 0
        && subject.Words[index - 1].Stem == Word.Version
        && subject.Text[subject.Words[index].Start - 1] is '-' or '.' or '+';

    // The object of the leading verb ends at a preposition, a number or the next clause.
    private static int EndOfObject(Sentence subject)
    {
        int start = subject.Lead + 1;
        int end = start;
        while (end < subject.Count
            && subject.SenseAt(end) != Sense.Link
            && !subject.Words[end].IsPlaceholder
            && (end == start || !subject.StartsClause(end)))
        {
            end++;
        }

        return end;
    }

    // One warning may be the product's own. Several, or one with a compiler's flag, are a compiler's.
    private static bool AreCompilerWarnings(Sentence subject, int index, bool silences) =>
        KeyAt(subject, index) == Key.Warning
        && (subject.Text.Contains(" -W") || (!silences && subject.EndsWith(index, 's')));

    // "CA1822" and "E501", but not "RFC3339" or "X509".
    private static bool IsDiagnostic(Sentence subject, int index)
    {
        Word word = subject.Words[index];
        int digits = word.End;
        while (digits > word.Start && subject.Text[digits - 1] is >= '0' and <= '9')
        {
            digits--;
        }

        return word.End - digits is 3 or 4 && DiagnosticPrefixes[Stem.Exact(subject.Text, word.Start, digits)] != 0;
    }

    private static Key KeyAt(Sentence subject, int index) => (Key)Words[subject.Words[index].Stem];
}

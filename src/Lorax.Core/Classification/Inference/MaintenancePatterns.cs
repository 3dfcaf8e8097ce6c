namespace Lorax.Classification.Inference;

/// <summary>Recognises upkeep that often touches the product's own files, and so would pass for a change to it.</summary>
internal static class MaintenancePatterns
{
    private static readonly WordTable Words = new(
        stemmed: true,
        "release version bump prepare prep ready start begin tag publish snapshot development this is now working on for to the next new "
            + "set update number stable unstable alpha beta rc dev final pre",
        "build compilation compile",
        "ci linker lint linter clippy eslint checkstyle travis appveyor",
        "compiler gcc clang msvc javac rustc mypy",
        "error failure break breakage issue problem fix hotfix complaint",
        "warning",
        "test unittest testcase",
        "weblate crowdin transifex onelocbuild");

    private static readonly WordTable Analyzers = new(stemmed: false, "ide ca cs sa rcs il sc c e w f");

    // In the order of the lists above.
    private enum Key { None, Releasing, Build, Check, Compiler, Trouble, Warning, Test, Translator }

    /// <summary>"1.4.0", "Release 1.4.0", "Now working on version 1.4.1": a version, and nothing but the words of releasing.</summary>
    /// <param name="files">When they hold a changelog, the project's name may come first: "Git 2.55".</param>
    public static bool IsRelease(Sentence subject, PathSummary? files)
    {
        bool version = false, named = subject.Count > 1 && subject.Words[1].Stem == Sentence.Version && subject.SenseAt(0) == Sense.None && files?.HasAny(PathSummary.News) == true;
        for (int i = named ? 1 : 0; i < subject.Count; i++)
        {
            uint stem = subject.Words[i].Stem;
            version |= stem == Sentence.Version;
            // What is joined to a version is part of it: "2.0.0-rc1".
            bool joined = i > 0 && subject.Words[i - 1].Stem == Sentence.Version && subject.Text[subject.Words[i].Start - 1] is '-' or '.' or '+';
            if (stem > Sentence.Address && !joined && KeyAt(subject, i) != Key.Releasing)
            {
                return false;
            }
        }

        return version;
    }

    /// <summary>The type of "Fix the build on Windows", "Silence compiler warnings" or "Fix a flaky test"; otherwise none.</summary>
    public static ChangeType? Repair(Sentence subject)
    {
        int lead = subject.Lead;
        bool quiets = subject.Is(lead, "silence") || subject.Is(lead, "suppress") || subject.Is(lead, "avoid"), leads = quiets || subject.SenseAt(lead) == Sense.Fix;

        // The object of the verb, up to the first preposition; or else all that stands before it: "MinGW build fix".
        int end = leads ? lead + 1 : subject.Count;
        while (end < subject.Count && subject.SenseAt(end) != Sense.Link && subject.Words[end].Stem > Sentence.Address && (end == lead + 1 || !subject.StartsClause(end)))
        {
            end++;
        }

        int last = end - 1;
        if (last <= lead || last - lead > 5 || (!leads && subject.SenseAt(last) != Sense.Fix) || subject.Is(end, "and"))
        {
            return null;
        }

        Key trouble = KeyAt(subject, last) is Key.Trouble or Key.Warning ? KeyAt(subject, last) : Key.None;
        int thing = trouble == Key.None ? last : last - 1;
        return KeyAt(subject, thing) switch
        {
            // One warning may be the product's own. Several, or one with a compiler's flag, are a compiler's.
            _ when trouble == Key.Warning && (subject.Text.Contains(" -W") || (!quiets && subject.EndsWith(last, 's'))) => ChangeType.Chore,
            _ when IsDiagnostic(subject, thing) || IsDiagnostic(subject, last) => ChangeType.Chore,
            _ when subject.IsPartOfName(thing) || (quiets && trouble == Key.None) => null,
            Key.Test => ChangeType.Test,
            Key.Check => ChangeType.Chore,
            Key.Compiler when trouble != Key.None => ChangeType.Chore,

            // "The build of" and "building" are more often the product's own work.
            Key.Build when !subject.Is(end, "of") && !subject.EndsWith(thing, 'g') => ChangeType.Chore,
            _ => null,
        };
    }

    /// <summary>"Translated using Weblate": a service's regular delivery, unless the verb says more.</summary>
    public static bool IsTranslationSync(Sentence subject)
    {
        bool named = false;
        for (int i = 0; i < subject.Count; i++)
        {
            named |= KeyAt(subject, i) == Key.Translator;
        }

        return named && (subject.SenseAt(subject.Lead) is Sense.None or Sense.Update || subject.Is(subject.Lead, "new"));
    }

    // "CA1822" and "E501", but not "RFC3339" or "X509".
    private static bool IsDiagnostic(Sentence subject, int index)
    {
        Word word = subject.Words[index];
        int digits = word.End;
        while (digits > word.Start && subject.Text[digits - 1] is >= '0' and <= '9')
        {
            digits--;
        }

        return word.End - digits is 3 or 4 && Analyzers[Stem.Exact(subject.Text, word.Start, digits)] != 0;
    }

    private static Key KeyAt(Sentence subject, int index) => (Key)Words[subject.Words[index].Stem];
}

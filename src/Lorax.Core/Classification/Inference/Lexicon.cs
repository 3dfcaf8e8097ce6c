namespace Lorax.Classification.Inference;

/// <summary>What a word says about a change. Verbs come first. The numbers go into the clues.</summary>
internal enum Sense : byte
{
    None,
    Fix,
    Guard,
    Add,
    Allow,
    Refactor,
    Tidy,
    Remove,
    Bump,
    Update,
    Improve,
    Speed,
    Explain,
    Merge,
    OtherVerb,
    Fault,
    Performance,
    Doc,
    Wording,
    Test,
    Build,
    Lint,
    Dependency,
    Capability,
    Filler,
    Link,
}

/// <summary>The words that commit messages lean on. A word stands for all its forms.</summary>
internal static class Lexicon
{
    private static readonly WordTable Table = new WordTable(stemmed: true)
        .Add((int)Sense.Fix, "fix bugfix hotfix fixup repair resolve solve correct workaround unbreak")
        .Add(
            (int)Sense.Guard,
            "avoid prevent ensure handle don't dont guard protect stop restore preserve respect honor honour "
            + "catch tolerate never")
        .Add((int)Sense.Add, "add implement introduce support augment new initial")
        .Add((int)Sense.Allow, "allow enable expose provide offer permit teach let extend accept")
        .Add(
            (int)Sense.Refactor,
            "refactor refactorization redesign restructure reorganize reorganise rename move extract simplify "
            + "split inline rework rewrite consolidate unify deduplicate dedupe dedup factor decouple encapsulate "
            + "relocate modernize generalize rearrange")
        .Add((int)Sense.Tidy, "clean cleanup tidy polish reformat unused dead redundant obsolete leftover")
        .Add((int)Sense.Remove, "remove delete drop rid eliminate kill deprecate")
        .Add((int)Sense.Bump, "bump upgrade downgrade pin unpin release prepare regenerate")
        .Add((int)Sense.Update, "update change switch replace use using migrate convert adjust tweak modify sync")
        .Add((int)Sense.Improve, "improve enhance better refine")
        .Add((int)Sense.Speed, "optimize optimise speed speedup accelerate parallelize vectorize")
        .Add((int)Sense.Explain, "document clarify mention explain describe reword rephrase")
        .Add((int)Sense.Merge, "merge")
        .Add(
            (int)Sense.OtherVerb,
            "make set check return show hide display print log pass skip ignore keep include exclude create "
            + "generate run apply reset clear close throw raise report warn validate verify read write load save "
            + "store send get give put take try call emit render parse treat detect disable increase decrease "
            + "reduce limit require force mark revert bring turn wait initialize escape normalize prefer define "
            + "declare export import install copy sort wrap align always only do properly correctly match filter "
            + "select register reuse retry reject suppress silence strip trim specify compute start open work "
            + "address")
        .Add(
            (int)Sense.Fault,
            "bug crash leak npe segfault regression deadlock hang race overflow broken wrong incorrect "
            + "incorrectly fail failure corrupt corruption panic exception problem bogus erroneous mistake glitch")
        .Add(
            (int)Sense.Performance,
            "performance perf faster fast slow optimization optimisation allocation efficient efficiency overhead")
        .Add(
            (int)Sense.Doc,
            "doc documentation readme javadoc docstring rustdoc godoc jsdoc manpage tutorial faq guide howto")
        .Add((int)Sense.Wording, "typo spelling grammar wording misspelling comment example note badge")
        .Add(
            (int)Sense.Test,
            "test unittest testcase testsuite e2e flaky flakiness coverage junit pester xunit pytest")
        .Add(
            (int)Sense.Build,
            "build ci travis appveyor circleci jenkins makefile cmake gradle maven pom meson msbuild autoconf "
            + "workflow pipeline compilation compile compiler packaging gitignore dependabot codeql")
        .Add(
            (int)Sense.Lint,
            "lint linter eslint clippy checkstyle rubocop flake8 pylint mypy prettier gofmt rustfmt shellcheck "
            + "whitespace indentation warning style formatting fmt")
        .Add((int)Sense.Dependency, "dependency dep lockfile submodule")
        .Add((int)Sense.Capability, "feature ability option possibility capability flag parameter functionality")
        .Add(
            (int)Sense.Filler,
            "a an the some more minor small few several another also just now further various little tiny quick "
            + "slightly wip")
        .Add(
            (int)Sense.Link,
            "in on for to of when with from by at if that which as after before while during into and so");

    public static Sense Of(uint stem) => (Sense)Table[stem];

    public static bool IsVerb(this Sense sense) => sense is > Sense.None and <= Sense.OtherVerb;
}

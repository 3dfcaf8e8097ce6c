using System.Text.RegularExpressions;
using Lorax.Changelogs;
using Lorax.Rendering;
using Lorax.Text;

namespace Lorax.Updating;

/// <summary>Reads how a file writes its bullets.</summary>
/// <param name="samples">At least one.</param>
/// <param name="hasGroups">The file sorts its entries under headings.</param>
internal sealed class EntryStyleReader(List<EntrySample> samples, PastCommits past, bool hasGroups)
{
    // Fewer entries than this say nothing about capitals: they may all start with a name.
    private const int FewestForCasing = 5;

    private const string PlainScope = "{scope}:";
    private const string Label = "(?<label>[A-Z][A-Za-z]{2,15})";

    // "[BUGFIX] ", "Bugfix: ", "**Bugfix**: " or "**Bugfix:** ".
    private static readonly Regex KindLabel = new(
        $@"^(?:\[{Label}\]|{Label}:|\*\*{Label}(?:\*\*:|:\*\*)) ", RegexOptions.CultureInvariant);

    private static readonly Regex TypePrefix = new(
        @"^(?:feat|fix|perf|docs?|chore|build|ci|test|refactor|style|revert)(?:\([^)]*\))?!?: ",
        RegexOptions.CultureInvariant);

    private static readonly (string Found, string Pattern)[] ScopeForms =
    [
        (@"^\*\*(?!Breaking)[^*]{1,30}:\*\* ", "**{scope}:**"),
        (@"^\*\*(?!Breaking)[^*]{1,30}\*\*: ", "**{scope}**:"),
        (@"^\*\([^)]{1,30}\)\* ", "*({scope})*"),
        ("^`[^`]{1,60}`: ", "`{scope}`:"),
        (@"^`\[[^`]{1,60}\]` ", "`[{scope}]`"),
        (@"^\[[\w ./-]{1,30}\] ", "[{scope}]"),
        (@"^[\w./-]{1,30}: ", PlainScope),
    ];

    private readonly Dictionary<EntrySample, (string Text, string? ScopePattern)> _withoutScope =
        samples.ToDictionary(sample => sample, WithoutScope);

    public EntryStyle Read()
    {
        var usual = new EntryStyle();
        CitationStyle citations = CitationStyleReader.Read(samples, past);
        List<(string Text, double Weight)> summaries =
            samples.ConvertAll(sample => (_withoutScope[sample].Text, sample.Weight));
        Func<Change, string>? kindLabel = ReadKindLabels();
        bool keepsTypePrefix = Share(samples, sample => TypePrefix.IsMatch(sample.Summary)) > 0.5;
        bool tellsKind = hasGroups || kindLabel is not null || keepsTypePrefix;
        return new()
        {
            Marker = ReadMarker() ?? usual.Marker,
            ScopePattern = ReadScopePattern() ?? (UsesBold() ? usual.ScopePattern : PlainScope),
            KeepsTypePrefix = keepsTypePrefix,
            KindLabel = kindLabel,
            Casing = ReadCasing(sample => !HasLabel(sample)) ?? ReadCasing(_ => true) ?? Casing.AsGiven,
            CasingAfterLabel = ReadCasing(HasLabel),
            VerbForm = WordingReader.ReadVerbForm(summaries),
            SaysFix = !tellsKind && WordingReader.SaysFix(summaries.Select(each => each.Text)),
            CodeNames = WordingReader.ReadCodeNames(summaries.Select(each => each.Text)),
            EndsWithFullStop = EndsWithFullStop(citations),
            Citations = citations,
        };
    }

    private static double Share(List<EntrySample> among, Func<EntrySample, bool> has) =>
        among.Where(has).Sum(sample => sample.Weight) / among.Sum(sample => sample.Weight);

    private static string? LabelOf(EntrySample sample) =>
        KindLabel.Match(sample.Summary).Groups["label"] is { Success: true, Value: var label } ? label : null;

    // The summary without its label or prefix. The other pattern is that of its scope, if it has one.
    private static (string Text, string? ScopePattern) WithoutScope(EntrySample sample)
    {
        string text = sample.Summary;
        if (LabelOf(sample) is { } label && GroupNames.MeaningOf(label).Kind is not null)
        {
            text = KindLabel.Replace(text, "");
        }

        text = TypePrefix.Replace(text, "");
        foreach ((string found, string pattern) in ScopeForms)
        {
            if (Regex.Match(text, found) is { Success: true } scope)
            {
                return (text.Substring(scope.Length), pattern);
            }
        }

        return (text, null);
    }

    // The usual one among the newest entries. One that is indented as far as code is no model.
    private string? ReadMarker()
    {
        const int IndentOfCode = 4;

        // The entries of one release have one weight.
        // Where some of them cite a change, the others may be a list of another kind, such as of components.
        List<EntrySample> usable = samples.FindAll(sample => (sample.Bullet.Parent ?? sample.Bullet) is var bullet
            && bullet.Lines[0].Indent < IndentOfCode
            && bullet.Marker.TrimStart().Length <= IndentOfCode);
        List<EntrySample> newest = [.. usable.TakeWhile(sample => sample.Weight == usable[0].Weight)];
        List<EntrySample> voters =
            newest.FindAll(sample => sample.Numbers.Count > 0) is [_, _, ..] citing ? citing : newest;
        return Vote.Weighted(
            voters.Select(sample => ((string?)(sample.Bullet.Parent ?? sample.Bullet).Marker.Replace('\t', ' '), 1.0)),
            null);
    }

    private string? ReadScopePattern()
    {
        List<(string? Choice, double Weight)> forms = [.. samples
            .Select(sample => (_withoutScope[sample].ScopePattern, sample.Weight))
            .Where(form => form.ScopePattern is not null)];
        string? usual = Vote.Weighted(forms, null);
        return forms.Count(form => form.Choice == usual) > 1 ? usual : null;
    }

    // Where the full stop follows the citation, a line that cites nothing has it after the summary.
    // That is no second one.
    private bool EndsWithFullStop(CitationStyle citations)
    {
        List<EntrySample> among = citations.After.EndsWith(".", StringComparison.Ordinal)
            ? samples.FindAll(sample => sample.Citations.After == citations.After)
            : samples;
        return among.Count > 1 && Share(among, sample => sample.Summary.EndsWith(".", StringComparison.Ordinal)) > 0.6;
    }

    // A bold word now and then is a warning, and no model for a scope.
    private bool UsesBold() => Share(samples, sample => sample.Bullet.Text.StartsAt("**")) > 0.2;

    private bool HasLabel(EntrySample sample) =>
        _withoutScope[sample].ScopePattern is not null || TypePrefix.IsMatch(sample.Summary);

    // Null where too few entries show it.
    private Casing? ReadCasing(Predicate<EntrySample> counts)
    {
        List<EntrySample> cased =
            samples.FindAll(sample => counts(sample) && Ascii.IsLetter(_withoutScope[sample].Text.At(0)));
        if (cased.Count < FewestForCasing)
        {
            return null;
        }

        return Share(cased, sample => char.IsUpper(_withoutScope[sample].Text[0])) switch
        {
            > 0.8 => Casing.Capital,
            < 0.25 => Casing.LowerCase,
            _ => Casing.AsGiven,
        };
    }

    // Labels such as [BUGFIX] are groups by another means.
    private Func<Change, string>? ReadKindLabels()
    {
        bool NamesKind(EntrySample sample) =>
            LabelOf(sample) is { } label && GroupNames.MeaningOf(label).Kind is not null;

        if (Share(samples, NamesKind) < 0.6)
        {
            return null;
        }

        List<KnownGroup> labels = [.. samples
            .Where(NamesKind)
            .GroupBy(LabelOf)
            .Select(same => new KnownGroup(same.Key!, [.. same], past))];
        string pattern =
            Vote.Weighted(samples.Where(NamesKind).Select(sample => (PatternOf(sample), sample.Weight)), "");
        TableGrouping table = new GroupTable(labels, mayAddGroups: false, isNotes: true).Build();
        return change =>
            table.TitleOf(change) is var label && Suits(label, change) ? pattern.Replace("{label}", label) : "";

        // No label is better than "Feature:" on a change to the documents.
        static bool Suits(string label, Change change) =>
            !change.Kind.IsHousekeeping()
            || GroupNames.MeaningOf(label).Kind is not (ChangeKind.Added or ChangeKind.Fixed);

        static string PatternOf(EntrySample sample) =>
            KindLabel.Match(sample.Summary).Value.Replace(LabelOf(sample)!, "{label}");
    }
}

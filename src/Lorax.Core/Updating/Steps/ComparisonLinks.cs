using System.Text.RegularExpressions;
using Lorax.Changelogs;
using Lorax.Links;
using Lorax.Text;

namespace Lorax.Updating;

/// <summary>Keeps the links of a file's release headings in step with its releases.</summary>
internal sealed class ComparisonLinks(ChangelogDocument document, GeneratedText generated)
{
    private static readonly Regex Comparison = new(
        @"(?<=/compare/)(?<start>[^\s)]+?)(?<dots>\.\.\.?)(?<end>[^\s)]+)", RegexOptions.CultureInvariant);

    private LinkDefinitions Definitions => document.Definitions;

    /// <param name="targets">The releases that the update wrote to, newest first.</param>
    public void Update(List<TargetRelease> targets)
    {
        Dictionary<ReleaseSection, Release> unlinked = targets.Where(target => target.IsNew).ToDictionary(
            target => target.Section, target => target.Release);
        List<TargetRelease> named = targets.FindAll(target => target.Release.Name is not null);
        List<ReleaseSection> newestFirst = [.. document.IsOldestFirst
            ? document.Releases.Reverse()
            : document.Releases];
        ReleaseSection? newest = newestFirst.Find(
            section => !section.Heading.IsUnreleased && !document.Planned.Contains(section));
        if (named is [{ IsNew: true } first, ..]
            && first.Section == newest
            && document.Unreleased is { IsNew: false } unreleased)
        {
            StartFromNewest(unreleased, named.ConvertAll(target => target.Release));
            if (unreleased.HeadingLine.HeadingText == $"[{Release.Unreleased}]")
            {
                unlinked[unreleased] = first.Release with { Name = null, Previous = first.Release.Name };
            }
        }

        if (unlinked.Count > 0)
        {
            Define(newestFirst, unlinked);
        }
    }

    /// <summary>The comparison of a release that was planned ended with a branch, and now ends with its tag.</summary>
    public void EndAtTag(ReleaseSection planned, Release release)
    {
        if (planned.Heading.Names(release) && Definitions.Find(planned.LinkLabel) is { } definition)
        {
            string tag = LinkBuilder.Tag(release.Name!);
            definition.Text = Comparison.Replace(
                definition.Text, found => found.Groups["start"].Value + found.Groups["dots"].Value + tag);
        }
    }

    // Makes a comparison start from the new tag. In an address of unknown form, it replaces one of the old tags.
    private static string WithStart(string text, IEnumerable<string> oldTags, string newTag)
    {
        if (Comparison.Match(text).Groups["start"] is { Success: true } start && start.Value.Any(Ascii.IsDigit))
        {
            return text.Remove(start.Index, start.Length).Insert(start.Index, LinkBuilder.Tag(newTag));
        }

        foreach (string old in oldTags.Select(LinkBuilder.Tag))
        {
            int at = text.LastIndexOf(old, StringComparison.Ordinal);
            int end = at + old.Length;
            if (at > 0 && (text.StartsAt("..", end) || end == text.Length))
            {
                return text.Remove(at, old.Length).Insert(at, LinkBuilder.Tag(newTag));
            }
        }

        return text;
    }

    // The comparison for unreleased work starts from the newest release.
    // It is in a definition, or in the heading itself.
    private void StartFromNewest(ReleaseSection unreleased, List<Release> releases)
    {
        Line? line = unreleased.HeadingLine.Text.Contains("](")
            ? unreleased.HeadingLine
            : Definitions.Find(unreleased.LinkLabel);
        line?.Text = WithStart(
            line.Text, releases.Select(release => release.Previous).OfType<string>(), releases[0].Name!);
    }

    // Each new definition goes beside that of the next older release, or else after that of the oldest.
    private void Define(List<ReleaseSection> newestFirst, Dictionary<ReleaseSection, Release> unlinked)
    {
        Dictionary<Line, int> places = Definitions.Read.Select((line, place) => (line, place)).ToDictionary(
            each => each.line, each => each.place);
        List<Line> known = [.. newestFirst
            .Select(section => Definitions.Find(section.LinkLabel))
            .OfType<Line>()
            .Where(places.ContainsKey)];
        bool runsUpwards = known
            .Zip(known.Skip(1), (newer, older) => Math.Sign(places[older] - places[newer]))
            .Sum() < 0;

        List<Line> waiting = [];
        foreach (ReleaseSection section in newestFirst)
        {
            if (Definitions.Find(section.LinkLabel) is { } own && places.ContainsKey(own))
            {
                Place(waiting, own, isAbove: !runsUpwards, runsUpwards);
            }
            else if (unlinked.TryGetValue(section, out Release? release)
                && generated.Style.Heading.DefinitionOf(release) is { } text)
            {
                waiting.Add(new(generated.EscapeForEncoding(text)));
            }
        }

        Place(waiting, known.LastOrDefault(), isAbove: runsUpwards, runsUpwards);
    }

    private void Place(List<Line> waiting, Line? neighbour, bool isAbove, bool runsUpwards)
    {
        IEnumerable<Line> ordered = runsUpwards ? Enumerable.Reverse(waiting) : waiting;
        foreach (Line definition in ordered.Where(line => Definitions.Find(line.DefinedLabel) is null))
        {
            Definitions.Add(definition, neighbour, isAbove);
        }

        waiting.Clear();
    }
}

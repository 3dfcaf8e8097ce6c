using System.Text.RegularExpressions;
using Lorax.Rendering;

namespace Lorax.Updating;

/// <summary>Reads how a file words its entries: the form of their verbs, and which names it sets as code.</summary>
internal static class WordingReader
{
    private const int FewestVerbs = 6;
    private const int FewestNames = 4;
    private const int FewestFixes = 3;

    // Most titles are imperative, so a file that only copies them is mostly so too. Any other form is a choice.
    private const double ShareOfImperative = 0.9;
    private const double ShareOfOtherForm = 0.8;

    private const double ShareOfCode = 0.7;

    // A code span, an address or a link's target, or else a word.
    private static readonly Regex Piece = new(
        @"`(?<code>[^`]+)`|https?://\S+|\]\([^)]*\)|(?<=^|[ (])(?<word>[A-Za-z][\w.-]*\w(?:\(\))?)",
        RegexOptions.CultureInvariant);

    /// <param name="summaries">Each without its scope, and with how much it counts.</param>
    /// <returns>Null where the file has no one form.</returns>
    public static VerbForm? ReadVerbForm(IEnumerable<(string Text, double Weight)> summaries)
    {
        List<(VerbForm? Form, double Weight)> votes =
            [.. summaries.Select(each => (Verbs.FormOf(each.Text), each.Weight))];
        votes.RemoveAll(vote => vote.Form is null);
        VerbForm? usual = Vote.Weighted(votes, null);
        double weight = votes.Where(vote => vote.Form == usual).Sum(vote => vote.Weight);
        double share = weight / votes.Sum(vote => vote.Weight);
        bool isClear = share >= (usual == VerbForm.Imperative ? ShareOfImperative : ShareOfOtherForm);
        return votes.Count >= FewestVerbs && isClear ? usual : null;
    }

    /// <summary>Whether the file's lines say themselves that they are fixes.</summary>
    public static bool SaysFix(IEnumerable<string> summaries) =>
        summaries.Count(text => Verb.Plain(text.Split(' ')[0].ToLowerInvariant()) == "fix") >= FewestFixes;

    /// <returns>Null where the file sets few names as code.</returns>
    public static CodeNames? ReadCodeNames(IEnumerable<string> summaries)
    {
        var names = (
            from summary in summaries
            from Match piece in Piece.Matches(summary.Replace(@"\_", "_"))
            let isCode = piece.Groups["code"].Success
            let name = piece.Groups[isCode ? "code" : "word"].Value
            let shape = name.Contains(" ") ? null : CodeNames.ShapeOf(name)
            where shape is not null
            group isCode by (Name: name, Shape: shape.Value) into uses
            select (uses.Key.Name, uses.Key.Shape, IsCode: uses.Count(isCode => isCode) * 2 > uses.Count())).ToList();

        // A shape that the file has seldom is judged by all of its names.
        bool AreCode(List<bool> verdicts) =>
            verdicts.Count >= FewestNames && verdicts.Count(isCode => isCode) >= ShareOfCode * verdicts.Count;
        List<bool> all = names.ConvertAll(each => each.IsCode);
        HashSet<NameShape> shapes =
        [
            .. from NameShape shape in Enum.GetValues(typeof(NameShape))
               let own = names.Where(each => each.Shape == shape).Select(each => each.IsCode).ToList()
               where AreCode(own.Count < FewestNames ? all : own)
               select shape,
        ];
        return shapes.Count == 0 ? null : new(shapes, names.ToDictionary(each => each.Name, each => each.IsCode));
    }
}

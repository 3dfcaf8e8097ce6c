using System.Text;
using Lorax.Files;
using Lorax.Text;

namespace Lorax.Releasing;

/// <summary>
/// Describes a plan for a person: the version and its reason, the notes, and each line that would change.
/// </summary>
internal static class ReleasePreview
{
    public static string Of(ReleasePlan plan)
    {
        var text = new StringBuilder($"Release {plan.Tag}. {plan.Reason}\n");
        if (plan.Notes.Length > 0)
        {
            text.Append("\nNotes:\n");
            foreach (string line in plan.Notes.Split('\n'))
            {
                text.Append(("  " + line).TrimEnd()).Append('\n');
            }
        }

        foreach (PlannedFile file in plan.Files)
        {
            text.Append('\n').Append(file.Name).Append(Remark(file)).Append(":\n");
            foreach (ChangedLine line in LineDiff.Between(Lines(file.Draft.Before), Lines(file.Draft.After)))
            {
                text.Append($"{line.Number,5} {(line.IsAdded ? '+' : '-')} {line.Text}".TrimEnd()).Append('\n');
            }
        }

        text.Append('\n').Append(GitSteps(plan));
        return CiLog.InertWhenWrapped(PlainText.Clean(text.ToString()));
    }

    private static string Remark(PlannedFile file) => file switch
    {
        { IsIgnored: true } => " (ignored by git)",
        { Draft.Before: null } => " (new)",
        _ => "",
    };

    private static string GitSteps(ReleasePlan plan) => (plan.MakesCommit, plan.MakesTag) switch
    {
        (true, true) => $"Commit these files, and tag the commit {plan.Tag}.",
        (true, false) => "Commit these files, with no tag.",
        (false, true) => $"Tag the current commit {plan.Tag}.",
        (false, false) => "Make no commit and no tag.",
    };

    private static string[] Lines(byte[]? bytes)
    {
        string text = (bytes is null ? null : TextFile.Decode(bytes)?.Text) ?? "";
        string[] lines = text.Split(["\r\n", "\n", "\r"], StringSplitOptions.None);
        return lines[lines.Length - 1].Length == 0 ? [.. lines.Take(lines.Length - 1)] : lines;
    }
}

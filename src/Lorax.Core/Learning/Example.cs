using Lorax.Changelogs;
using Lorax.Classification.Inference;

namespace Lorax.Learning;

/// <summary>A change as the habits see it.</summary>
/// <param name="Kind">Its kind, as the project's prefixes have corrected it.</param>
/// <param name="Odds">The chances of a feature, a fix, another change that users see, and housekeeping.</param>
/// <param name="IsRepeat">An earlier release in the changelog cites it, as happens after a backport.</param>
internal sealed record Example(Change Change, ChangeKind Kind, double[] Odds, List<Trait> Traits, bool IsRepeat)
{
    public const int Housekeeping = (int)ReaderClass.Housekeeping;

    /// <summary>Whether a model gave its kind, and no prefix, rule or override.</summary>
    public bool IsGuessed => Change.Note!.Judgement.Odds is not null;

    /// <summary>The place in <see cref="Odds"/> that a kind falls under.</summary>
    public static int ClassOf(ChangeKind kind) => (int)(kind switch
    {
        ChangeKind.Added => ReaderClass.Feature,
        ChangeKind.Fixed or ChangeKind.Security => ReaderClass.Fix,
        _ => kind.IsHousekeeping() ? ReaderClass.Housekeeping : ReaderClass.Changed,
    });
}

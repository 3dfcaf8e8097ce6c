using Lorax.Configuration;

namespace Lorax.Classification.Inference;

/// <summary>Guesses the type of a commit whose author named none.</summary>
internal static class TypeInference
{
    /// <summary>The confidence that a guess needs to take a commit out of the changelog.</summary>
    public const double ConfidenceToHide = 0.8;

    /// <summary>One calibration curve for each <see cref="EvidenceKind"/>.</summary>
    public const int Curves = (int)EvidenceKind.Files + 1;

    public static Model Model => Trained.Model;

    public static Model ReadModel(byte[] file) => new(file, ChangeTypes.Count, Curves);

    /// <param name="subject">The first line, without ticket key, gitmoji, pull request number or scope.</param>
    /// <param name="scope">The word before a colon at the subject's start, if any.</param>
    /// <param name="body">The rest of the message, without trailers.</param>
    /// <param name="paths">The changed paths, or null when they are unknown.</param>
    public static Guess Infer(string subject, string? scope, string body, IReadOnlyList<string>? paths)
    {
        var clues = new Clues(subject, scope, body, paths);
        Shortlist shortlist = Shortlist.Of(clues);
        Scores scores = Model.Score(clues.List);
        var type = (ChangeType)scores.Best(shortlist.Types);
        EvidenceKind evidence = shortlist.EvidenceFor(type);
        double confidence = Model.Confidence(evidence, scores.Probability((int)type)) / 100.0;

        // What a rule backs stands by default, however unlike the training commits it is.
        if (shortlist.Backs(type))
        {
            confidence = Math.Max(confidence, Settings.DefaultMinConfidence);
        }

        string reason = Reasons.OfRule(clues, evidence, type)
            ?? Reasons.OfModel(clues, Model.Support(clues.List, scores, (int)type));
        return new Guess(type.Name(), confidence, reason);
    }

    // Loaded at the first guess: a history of Conventional Commits never pays for it.
    private static class Trained
    {
        public static readonly Model Model = ReadModel(Model.EmbeddedFile("weights.bin"));
    }
}

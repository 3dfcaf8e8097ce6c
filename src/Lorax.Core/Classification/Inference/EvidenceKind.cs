namespace Lorax.Classification.Inference;

/// <summary>What a guess rests on. Each has its own calibration.</summary>
internal enum EvidenceKind
{
    /// <summary>The model alone, with no paths.</summary>
    Message,

    /// <summary>The model alone, with the product's own files among the paths.</summary>
    MessageAndFiles,

    /// <summary>The model, and a leading verb that agrees with it.</summary>
    Verb,

    /// <summary>A phrase that narrowed the model's choice.</summary>
    Phrase,

    /// <summary>A release, a repair or a delivery of translations: see <see cref="MaintenancePatterns"/>.</summary>
    Routine,

    /// <summary>Paths of which none is the product's own.</summary>
    Files,
}

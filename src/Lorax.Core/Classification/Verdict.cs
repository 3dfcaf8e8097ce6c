namespace Lorax.Classification;

/// <summary>A type, with the step that chose it and the reason.</summary>
internal sealed record Verdict(string Type, EntrySource Source, double? Confidence, string Reason);

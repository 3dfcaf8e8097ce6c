namespace Lorax.Exporting;

/// <summary>What an export would make of a file.</summary>
/// <param name="Bytes">Null when the file is already as it should be.</param>
/// <param name="ReleaseNotes">
/// The Markdown that the file will have under the coming release, people's notes included.
/// </param>
internal sealed record PreparedFile(byte[]? Bytes, string Text, string? ReleaseNotes);

using System.Text;

namespace Lorax.Exporting;

/// <summary>The file that a changelog goes to, and how it is to be written.</summary>
internal sealed record ExportTarget(string Path)
{
    /// <summary>Replace what the file holds, and merge nothing.</summary>
    public bool Overwrite { get; init; }

    /// <summary>Warn when overwriting drops releases or a person's text.</summary>
    public bool WarnOfDropped { get; init; }

    /// <summary>The encoding of a new file, or the code page of one that has no byte-order mark.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>The path's extension, in lower case.</summary>
    public string Extension => System.IO.Path.GetExtension(Path).ToLowerInvariant();
}

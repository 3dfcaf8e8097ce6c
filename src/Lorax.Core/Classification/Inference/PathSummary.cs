namespace Lorax.Classification.Inference;

/// <summary>The kinds of file that a commit changed.</summary>
internal sealed class PathSummary
{
    public const int Source = 1 << (int)PathKind.Source;
    public const int Doc = 1 << (int)PathKind.Doc;
    public const int Test = 1 << (int)PathKind.Test;
    public const int Ci = 1 << (int)PathKind.Ci;
    public const int Build = 1 << (int)PathKind.Build;
    public const int Manifest = 1 << (int)PathKind.Manifest;
    public const int Example = 1 << (int)PathKind.Example;
    public const int Tool = 1 << (int)PathKind.Tool;
    public const int News = 1 << (int)PathKind.News;

    /// <summary>Once the product itself is seen to have changed, paths beyond this many add nothing.</summary>
    private const int Enough = 24;

    private PathSummary(IReadOnlyList<string> paths)
    {
        Paths = paths;
        for (int i = 0; i < paths.Count && (i < Enough || !HasAny(Source)); i++)
        {
            if (!string.IsNullOrEmpty(paths[i]))
            {
                PathKind kind = PathKinds.Of(paths[i]);
                Kinds |= 1 << (int)kind;
                Sources += kind == PathKind.Source ? 1 : 0;
                Tests += kind == PathKind.Test ? 1 : 0;
            }
        }
    }

    public IReadOnlyList<string> Paths { get; }

    /// <summary>One bit for each <see cref="PathKind"/>.</summary>
    public int Kinds { get; }

    public int Sources { get; }

    public int Tests { get; }

    /// <summary>Null when the paths are unknown, or there are none.</summary>
    public static PathSummary? Of(IReadOnlyList<string>? paths)
    {
        PathSummary? summary = paths is null ? null : new PathSummary(paths);
        return summary?.Kinds == 0 ? null : summary;
    }

    public bool HasAny(int kinds) => (Kinds & kinds) != 0;

    /// <summary>Whether all files are of these kinds, a changelog aside.</summary>
    public bool Only(int kinds) => HasAny(kinds) && !HasAny(~kinds & ~News);
}

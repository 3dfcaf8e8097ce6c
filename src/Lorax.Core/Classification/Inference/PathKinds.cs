using Lorax.Text;

namespace Lorax.Classification.Inference;

/// <summary>What a file is for. The numbers go into the clues.</summary>
internal enum PathKind : byte
{
    Source,
    Doc,
    Test,
    Ci,
    Build,
    Manifest,
    Example,
    Tool,

    /// <summary>A changelog, or a note for one. These come with changes of every type.</summary>
    News,
}

/// <summary>Tells what a file is for from its path alone.</summary>
internal static class PathKinds
{
    private static readonly WordTable TestWords =
        new WordTable(stemmed: false).Add(1, "test tests spec specs unittest unittests");

    /// <summary>The kind of a path, with either kind of slash between its folders.</summary>
    public static PathKind Of(string path)
    {
        PathKind folder = PathKind.Source;
        int name = 0;
        int dot = path.Length;
        for (int i = 0; i < path.Length; i++)
        {
            if (path[i] is '/' or '\\')
            {
                folder = Within(folder, path, name, i);
                name = i + 1;
                dot = path.Length;
            }
            else if (path[i] == '.' && i > name)
            {
                dot = i;
            }
        }

        PathKind file = OfFileName(path, name, dot);
        if (folder != PathKind.Source)
        {
            return OutranksFolder(file, folder, path, name) ? file : folder;
        }

        if (file != PathKind.Source)
        {
            return file;
        }

        if ((name < path.Length && path[name] == '.') || WordLists.IsOne(path, name))
        {
            return PathKind.Build;
        }

        return IsNameOfTest(path, name, dot) ? PathKind.Test : PathKind.Source;
    }

    /// <summary>Whether a file's name, which lies between two places in its path, is like that of a test.</summary>
    public static bool IsNameOfTest(string path, int start, int end) =>
        EndsLikeTest(path, start, end) || StartsLikeTest(path, start, end);

    // The whole name says most, then the name without its extension, then the extension.
    private static PathKind OfFileName(string path, int name, int dot)
    {
        var kind = (PathKind)PathNames.Files[Stem.Exact(path, name, path.Length)];
        if (kind != PathKind.Source || dot == path.Length)
        {
            return kind;
        }

        kind = (PathKind)PathNames.BaseNames[Stem.Exact(path, name, dot)];
        return kind != PathKind.Source ? kind : (PathKind)PathNames.Extensions[Stem.Exact(path, dot + 1, path.Length)];
    }

    private static bool OutranksFolder(PathKind file, PathKind folder, string path, int name) => file switch
    {
        PathKind.News => true,

        // In .github, a README or CONTRIBUTING.md is documentation, but a template for pull requests is not.
        PathKind.Doc when folder == PathKind.Ci => Stem.Lower(path[name]) is 'r' or 'c',
        PathKind.Doc => folder is PathKind.Tool or PathKind.Example,
        PathKind.Manifest => folder is PathKind.Doc or PathKind.Test or PathKind.Example or PathKind.Tool,
        PathKind.Build => folder is PathKind.Tool or PathKind.Doc,
        _ => false,
    };

    // The outermost folder that says anything decides, but notes are notes anywhere, and tools have tests.
    private static PathKind Within(PathKind outer, string path, int start, int end)
    {
        PathKind kind = OfFolderName(path, start, end);

        // Far down, "Test" is a namespace of the product, as in src/Cake/Tools/DotNet/Test.
        if (kind == PathKind.Test && path.StartsAt("Test/", start) && path.Take(start).Count(c => c == '/') > 2)
        {
            return outer;
        }

        // Deeper down, "tools", "ci" and "gradle" are as likely to be parts of the product, and "example" a
        // Java package.
        bool counts = start == 0
            || kind is PathKind.Test or PathKind.Doc
            || path[start] == '.'
            || (kind == PathKind.Example && path[end - 1] == 's')
            || (kind == PathKind.News && outer == PathKind.Doc);
        bool outranks = outer == PathKind.Source
            || kind == PathKind.News
            || (kind == PathKind.Test && outer == PathKind.Tool);
        return counts && outranks ? kind : outer;
    }

    private static PathKind OfFolderName(string path, int start, int end)
    {
        var kind = (PathKind)PathNames.Folders[Stem.Exact(path, start, end)];
        bool isPerlTests = start == 0 && end == 1 && path[0] == 't';
        return kind == PathKind.Source && (isPerlTests || EndsLikeTest(path, start, end)) ? PathKind.Test : kind;
    }

    // parser_test, parser.spec, Parser.Tests and ParserTests; but not latest, contest or OpenApiSpec.
    private static bool EndsLikeTest(string path, int start, int end)
    {
        int last = end - 1;
        while (last > start && path[last - 1] is not ('.' or '_' or '-') && path[last] is not (>= 'A' and <= 'Z'))
        {
            last--;
        }

        return last > start
            && TestWords[Stem.Exact(path, last, end)] != 0
            && (path[last] != 'S' || path[last - 1] == '.');
    }

    // test_parser, test-parser and tests.
    private static bool StartsLikeTest(string path, int start, int end)
    {
        const string Test = "test";
        int next = start + Test.Length;
        return next < end
            && string.CompareOrdinal(path, start, Test, 0, Test.Length) == 0
            && (path[next] is '_' or '-' || (path[next] == 's' && next + 1 == end));
    }
}

using Lorax.Text;

namespace Lorax.Classification.Inference;

/// <summary>
/// Finds a product that lives where other projects keep their tooling or their documentation, and makes its files count
/// as source files. It goes by the newest commits of <c>HEAD</c>, so the answer is the same whatever range is read.
/// </summary>
internal static class ProductPaths
{
    /// <summary>
    /// Takes the place of such a file's path, whose folder and extension the models know as signs of upkeep.
    /// </summary>
    private const string StandIn = "src/product";

    // Commits that change only tests, CI or build files are read, but do not count.
    private const int MostRead = 300;
    private const int MostCounted = 50;

    // A young repository has little but a README, so text needs a longer history than scripts do.
    private const int FewestForScripts = 3;
    private const int FewestForText = 10;

    /// <summary>For each commit that changes a source file, there have to be this many in all.</summary>
    private const int CommitsPerSourceCommit = 10;

    // For each source file, the product needs so many files in its home. Most libraries have a few pages of their own.
    private const double ScriptsPerSourceFile = 0.5;
    private const double PagesPerSourceFile = 4;

    private static readonly WordTable Attachments =
        new WordTable(stemmed: false).Add(1, "png jpg jpeg gif svg webp ico pdf drawio excalidraw pptx mp4 zip meta");

    private static readonly WordTable Formalities = new WordTable(stemmed: false)
        .Add(1, "contributing code_of_conduct code-of-conduct security support maintainers governance todo notice");

    /// <summary>The commit's paths as the models are to see them. Null when they are unknown.</summary>
    public static IReadOnlyList<string>? Of(Commit commit)
    {
        IReadOnlyList<string>? paths = commit.ChangedPaths;
        if (paths is null || commit.Repository is not { Survey: { } survey } repository)
        {
            return paths;
        }

        // The repository is not asked until the answer could matter.
        if (repository.ProductHome is null && !paths.Any(path => HomeOf(path) > ProductHome.Source))
        {
            return paths;
        }

        ProductHome home = repository.ProductHome ??= Find(survey);
        return home == ProductHome.Source ? paths : WithStandIns(paths, home);
    }

    private static List<string> WithStandIns(IReadOnlyList<string> paths, ProductHome home) =>
        [.. paths.Select(path => HomeOf(path) == home ? StandIn : path)];

    private static ProductHome Find(RepositorySurvey survey)
    {
        ProductHome home = MostWorkedOn(survey.RecentChanges().Take(MostRead));
        if (home == ProductHome.Source)
        {
            return home;
        }

        // A finished library may see nothing but work on its documentation for years. Its files tell it apart.
        ILookup<ProductHome?, string> files = survey.Files().ToLookup(HomeOf);
        int inHome = files[home].Count();
        int sources = files[ProductHome.Source].Count();
        double needed = sources * (home == ProductHome.Scripts ? ScriptsPerSourceFile : PagesPerSourceFile);
        return inHome > 0 && inHome >= needed ? home : ProductHome.Source;
    }

    private static ProductHome MostWorkedOn(IEnumerable<IReadOnlyList<string>> changes)
    {
        int[] commits = new int[(int)ProductHome.Readme + 1];
        int counted = 0;
        foreach (IReadOnlyList<string> paths in changes)
        {
            int homes = HomesOf(paths);
            counted += homes == 0 ? 0 : 1;
            for (int home = 0; home < commits.Length; home++)
            {
                commits[home] += (homes >> home) & 1;
            }

            // In most repositories this is plain after a few commits.
            if (counted == MostCounted || commits[(int)ProductHome.Source] * CommitsPerSourceCommit > MostCounted)
            {
                break;
            }
        }

        bool HasAThird(ProductHome home, int fewest) => counted >= fewest && 3 * commits[(int)home] >= counted;
        return counted switch
        {
            _ when commits[(int)ProductHome.Source] * CommitsPerSourceCommit > counted => ProductHome.Source,
            _ when HasAThird(ProductHome.Scripts, FewestForScripts) => ProductHome.Scripts,
            _ when HasAThird(ProductHome.WordList, FewestForText) => ProductHome.WordList,
            _ when HasAThird(ProductHome.Markdown, FewestForText) => ProductHome.Markdown,
            _ when HasAThird(ProductHome.Readme, FewestForText) => ProductHome.Readme,
            _ => ProductHome.Source,
        };
    }

    // One bit for each home.
    private static int HomesOf(IReadOnlyList<string> paths)
    {
        int homes = 0;
        foreach (string path in paths)
        {
            homes |= HomeOf(path) is { } home ? 1 << (int)home : 0;
        }

        return homes;
    }

    // The home that the file would be a part of. Null for a file that is no product anywhere, such as a test.
    private static ProductHome? HomeOf(string? path)
    {
        if (string.IsNullOrEmpty(path))
        {
            return null;
        }

        int name = path!.LastIndexOf('/') + 1;
        int dot = path.LastIndexOf('.');
        return PathKinds.Of(path) switch
        {
            PathKind.Source when IsCode(path, name, dot) => ProductHome.Source,
            PathKind.Tool when IsScript(path, name, dot) => ProductHome.Scripts,
            PathKind.Build when name == 0 && WordLists.IsOne(path, name) => ProductHome.WordList,
            PathKind.Doc when IsReadme(path, name) => ProductHome.Readme,
            PathKind.Doc when IsPage(path, name, dot) => ProductHome.Markdown,
            _ => null,
        };
    }

    private static bool IsCode(string path, int name, int dot) =>
        dot <= name
        || (Attachments[Stem.Exact(path, dot + 1, path.Length)] == 0 && Formalities[Stem.Exact(path, name, dot)] == 0);

    // The one at the root, or a translation such as "translations/README-de.md".
    private static bool IsReadme(string path, int name) =>
        path.StartsAtIgnoreCase("readme") || path.StartsAtIgnoreCase("readme-", name);

    private static bool IsScript(string path, int name, int dot) =>
        (path.StartsAtIgnoreCase("script") || path.StartsAtIgnoreCase("tools"))
        && !PathKinds.IsNameOfTest(path, name, dot > name ? dot : path.Length);

    private static bool IsPage(string path, int name, int dot) =>
        dot > name
        && path[0] != '.'
        && (PathKind)PathNames.Extensions[Stem.Exact(path, dot + 1, path.Length)] == PathKind.Doc
        && Formalities[Stem.Exact(path, name, dot)] == 0;
}

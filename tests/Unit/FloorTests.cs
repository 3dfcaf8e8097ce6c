using System.Text.RegularExpressions;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Lorax.Tests;

/// <summary>Holds Core's folders to their order. It reads the compiled code, since a type's namespace need not be its folder.</summary>
public class FloorTests
{
    private const string Root = "";

    // From the ground up. A folder may use those on earlier lines, and none on its own.
    private static readonly string[][] Floors =
    [
        [Root],
        ["Text"],
        ["Files", "Links", "Versions", "Arguments"],
        ["Configuration"],
        ["Model", "Manifests"],
        ["Classification", "History"],
        ["Changelogs"],
        ["Rendering"],
        ["Updating"],
        ["Learning"],
        ["Exporting"],
        ["Releasing"],
    ];

    private static readonly Dictionary<string, string> FolderOfType = FindDeclarations();

    [Fact]
    public void Each_folder_uses_only_those_below_it() =>
        Assert.Empty(CoreUses().Where(use => use.From != use.To && Floor(use.To) >= Floor(use.From)).Select(use => use.Description).Distinct());

    [Fact]
    public void Nothing_else_uses_the_argument_code() =>
        Assert.Empty(CoreUses().Where(use => use.To == "Arguments" && use.From != "Arguments").Select(use => use.Description).Distinct());

    [Fact]
    public void Git_knows_nothing_of_what_messages_mean()
    {
        using var git = ModuleDefinition.ReadModule(typeof(Lorax.Git.GitHistory).Assembly.Location);
        List<string> folders = [.. git.GetTypeReferences().Select(FolderOf).OfType<string>().Distinct()];
        Assert.Contains("History", folders);
        Assert.DoesNotContain(folders, folder => folder != "History" && Floor(folder) >= Floor("Classification"));
    }

    [Fact]
    public void Core_spells_no_parameter_of_a_cmdlet()
    {
        var parameter = new Regex(@"(?<![\w-])-(?!Infinity)[A-Z][a-z]{2,}");
        using var core = ModuleDefinition.ReadModule(typeof(Commit).Assembly.Location);
        List<string> texts = [.. core.GetTypes().SelectMany(Instructions).Select(step => step.Operand).OfType<string>()];
        Assert.NotEmpty(texts);
        Assert.DoesNotContain(texts, text => text.Contains(' ') && parameter.IsMatch(text));
    }

    private static int Floor(string folder)
    {
        int floor = Array.FindIndex(Floors, folders => folders.Contains(folder));
        Assert.True(floor >= 0, $"The folder {folder} has no floor.");
        return floor;
    }

    private static List<(string From, string To, string Description)> CoreUses()
    {
        using var core = ModuleDefinition.ReadModule(typeof(Commit).Assembly.Location);
        List<(string From, string To, string Description)> uses =
        [
            .. from type in core.GetTypes()
               let user = FolderOf(type)
               where user is not null
               from used in TypesUsedBy(type).SelectMany(WithArguments)
               let folder = FolderOf(used)
               where folder is not null
               select (user, folder, $"{user}/{Outermost(type).Name} uses {folder}/{Outermost(used).Name}"),
        ];
        Assert.Contains(uses, use => use is { From: "Rendering", To: "Changelogs" });
        return uses;
    }

    private static IEnumerable<Instruction> Instructions(TypeDefinition type) =>
        type.Methods.Where(method => method.HasBody).SelectMany(method => method.Body.Instructions);

    private static IEnumerable<TypeReference> TypesUsedBy(TypeDefinition type) =>
    [
        type.BaseType,
        .. type.Interfaces.Select(implemented => implemented.InterfaceType),
        .. type.Fields.Select(field => field.FieldType),
        .. type.Methods.Select(method => method.ReturnType),
        .. type.Methods.SelectMany(method => method.Parameters).Select(parameter => parameter.ParameterType),
        .. Instructions(type).Select(step => step.Operand as TypeReference ?? (step.Operand as MemberReference)?.DeclaringType),
    ];

    private static IEnumerable<TypeReference> WithArguments(TypeReference type) => type switch
    {
        null or GenericParameter => [],
        GenericInstanceType generic => [generic.ElementType, .. generic.GenericArguments.SelectMany(WithArguments)],
        TypeSpecification wrapper => WithArguments(wrapper.ElementType),
        _ => [type],
    };

    private static TypeReference Outermost(TypeReference type) => type.DeclaringType is null ? type : Outermost(type.DeclaringType);

    private static string FolderOf(TypeReference type) => FolderOfType.GetValueOrDefault(Outermost(type).FullName.Split('`')[0]);

    private static Dictionary<string, string> FindDeclarations()
    {
        var checkout = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(checkout.FullName, "Lorax.slnx")))
        {
            checkout = checkout.Parent;
        }

        string source = Path.Combine(checkout.FullName, "src", "Lorax.Core");
        var declaration = new Regex(@"^(?:public|internal) [\w ]*?(?:class|record(?: struct)?|struct|enum|interface|delegate \S+) (\w+)", RegexOptions.Multiline);
        Dictionary<string, string> folders = [];
        foreach (string file in Directory.GetFiles(source, "*.cs", SearchOption.AllDirectories))
        {
            string text = File.ReadAllText(file);
            string space = Regex.Match(text, @"^namespace ([\w.]+);", RegexOptions.Multiline).Groups[1].Value;
            string[] path = Path.GetRelativePath(source, file).Split(Path.DirectorySeparatorChar);
            foreach (Match type in declaration.Matches(text))
            {
                folders[$"{space}.{type.Groups[1].Value}"] = path.Length > 1 ? path[0] : Root;
            }
        }

        return folders;
    }
}

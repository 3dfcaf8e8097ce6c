#if NET
using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Loader;

namespace Lorax.Loader;

/// <summary>Holds Core, Git and their libraries apart from every other module's copies.</summary>
internal sealed class PrivateLibraries : AssemblyLoadContext
{
    private readonly string _folder;
    private readonly string _precompiled;

    private PrivateLibraries(string folder)
        : base("Lorax")
    {
        _folder = folder;
        // Precompiled code suits one runtime, system and processor. Both C libraries of Linux take the same.
        string runtime = "net" + Environment.Version.ToString(2);
        string platform = $"{SystemName}-{Processor}";
        _precompiled = Path.Combine(Path.GetDirectoryName(folder)!, "precompiled", runtime, platform);
    }

    private static string SystemName
    {
        get
        {
            if (OperatingSystem.IsWindows())
            {
                return "win";
            }

            if (OperatingSystem.IsMacOS())
            {
                return "osx";
            }

            return OperatingSystem.IsLinux() ? "linux" : "other";
        }
    }

    private static string Processor => RuntimeInformation.ProcessArchitecture switch
    {
        Architecture.X64 => "x64",
        Architecture.Arm64 => "arm64",
        Architecture.X86 => "x86",
        _ => "other",
    };

    /// <summary>
    /// Asks the process's own C library. The runtime identifier cannot tell: Alpine's .NET calls itself
    /// alpine.3.20-x64.
    /// </summary>
    private static bool HasGlibc =>
        NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), "gnu_get_libc_version", out _);

    public static void Install(string folder)
    {
        var context = new PrivateLibraries(folder);
        Default.Resolving += context.Share;

        // A manifest cannot choose by platform. PowerShell is about to load the portable copy of the cmdlets, and the
        // runtime answers that with this one, because both have the same module id.
        context.LoadPrecompiled(Default, "Lorax.PowerShell.dll");
    }

    protected override Assembly? Load(AssemblyName assemblyName)
    {
        string file = assemblyName.Name + ".dll";
        string portable = Path.Combine(_folder, "private", file);
        return File.Exists(portable) ? LoadPrecompiled(this, file) ?? LoadFromAssemblyPath(portable) : null;
    }

    protected override IntPtr LoadUnmanagedDll(string unmanagedDllName)
    {
        string relative = SystemName switch
        {
            // These are the copies that LibGit2Sharp finds by itself under Windows PowerShell.
            "win" => $"Desktop/lib/win32/{Processor}/{unmanagedDllName}.dll",
            "osx" => $"native/osx-{Processor}/lib{unmanagedDllName}.dylib",
            _ when HasGlibc => $"native/{SystemName}-{Processor}/lib{unmanagedDllName}.so",
            _ => $"native/{SystemName}-musl-{Processor}/lib{unmanagedDllName}.so",
        };
        string path = Path.GetFullPath(Path.Combine(_folder, "..", relative));
        return File.Exists(path) ? LoadUnmanagedDllFromPath(path) : IntPtr.Zero;
    }

    private Assembly? Share(AssemblyLoadContext asking, AssemblyName name) =>
        name.Name is "Lorax.Core" or "Lorax.Git" ? LoadFromAssemblyName(name) : null;

    private Assembly? LoadPrecompiled(AssemblyLoadContext context, string file)
    {
        string path = Path.Combine(_precompiled, file);
        try
        {
            return File.Exists(path) ? context.LoadFromAssemblyPath(path) : null;
        }
        catch (Exception refused) when (refused is BadImageFormatException or FileLoadException)
        {
            // The portable copy does the same work, a little later.
            return null;
        }
    }
}
#else
using System.Reflection;

namespace Lorax.Loader;

/// <summary>
/// Windows PowerShell has no load contexts, and a module cannot give it binding redirects; this stands in for them.
/// </summary>
internal static class PrivateLibraries
{
    public static void Install(string folder) =>
        AppDomain.CurrentDomain.AssemblyResolve += (_, request) => Resolve(request, folder);

    private static Assembly? Resolve(ResolveEventArgs request, string folder)
    {
        var wanted = new AssemblyName(request.Name);
        string path = Path.Combine(folder, wanted.Name + ".dll");
        if (IsFromAnotherModule(request, folder) || !File.Exists(path))
        {
            return null;
        }

        // The runtime often does not say who is asking, and another module must not get an older copy than it needs.
        bool isTooOld = AssemblyName.GetAssemblyName(path).Version < wanted.Version;
        return isTooOld ? null : Assembly.LoadFrom(path);
    }

    private static bool IsFromAnotherModule(ResolveEventArgs request, string folder) =>
        request.RequestingAssembly is { IsDynamic: false, Location.Length: > 0 } asking
        && !string.Equals(Path.GetDirectoryName(asking.Location), folder, StringComparison.OrdinalIgnoreCase);
}
#endif

using System.Management.Automation;
using System.Management.Automation.Runspaces;

namespace Lorax.Commands.Arguments;

/// <summary>Reads PowerShell's own command line, to tell a process that ends by itself from a shell.</summary>
internal static class LaunchLine
{
    // The starts of PowerShell's own switches that take a value, which must not be mistaken for a script's path.
    private static readonly string[] ValueSwitches =
        ["ex", "ep", "w", "o", "inp", "if", "settings", "config", "custom", "psconsole", "v"];

    /// <summary>
    /// What the process runs before it ends: a file's path, or an empty string for <c>-Command</c>. Null for an
    /// interactive shell. The call stack cannot tell, because a shebang script without an extension looks like a
    /// prompt.
    /// </summary>
    public static string? Script(PSCmdlet cmdlet)
    {
        if (!ProgramHost.IsConsole(cmdlet) || Runspace.DefaultRunspace?.Id != 1)
        {
            return null;
        }

        string[] line = Environment.GetCommandLineArgs();
        for (int i = 1; i < line.Length; i++)
        {
            if (!IsSwitch(line[i]))
            {
                return File.Exists(line[i]) ? line[i] : "";
            }

            string name = line[i].TrimStart('-', '/').ToLowerInvariant();
            bool staysOpen = name.Length == 0 || name.StartsWith("noe", StringComparison.Ordinal);
            if (staysOpen)
            {
                return null;
            }

            bool isFile = Abbreviates(name, "file");
            if (isFile || IsCommandSwitch(name))
            {
                // A lone dash reads commands from standard input, as a prompt does.
                if (i + 1 == line.Length || line[i + 1] == "-")
                {
                    return null;
                }

                return isFile ? line[i + 1] : "";
            }

            if (ValueSwitches.Any(start => name.StartsWith(start, StringComparison.Ordinal)))
            {
                i++;
            }
        }

        return null;
    }

    private static bool IsSwitch(string word) =>
        word.Length > 0 && (word[0] == '-' || (word[0] == '/' && Path.DirectorySeparatorChar == '\\'));

    private static bool IsCommandSwitch(string name) =>
        name is "cwa" or "ec" || Abbreviates(name, "commandwithargs") || Abbreviates(name, "encodedcommand");

    private static bool Abbreviates(string typed, string name) => name.StartsWith(typed, StringComparison.Ordinal);
}

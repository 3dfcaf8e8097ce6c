using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;
using Lorax.Git.Readers;

namespace Lorax.Git.Writing;

internal sealed record GitOutcome(int ExitCode, string Output, string Errors)
{
    public bool Succeeded => ExitCode == 0;

    /// <summary>All that git and its hooks said.</summary>
    public string Words => (Output + Errors).Trim();

    /// <summary>The fields of output that was asked for with <c>-z</c>.</summary>
    public string[] Fields => Output.Split(['\0'], StringSplitOptions.RemoveEmptyEntries);
}

/// <summary>
/// Runs a git command to its end as the user would: with their settings, their hooks and their language.
/// </summary>
internal sealed class GitCommand(GitProgram program)
{
    // Ctrl+C in a terminal reaches git too, which then tidies up after itself if it is given a moment.
    private const int GraceMilliseconds = 500;

    // A program that a hook or gpg leaves running may keep git's pipes open for ever.
    private const int DrainMilliseconds = 2000;

    // These would change what a path on the command line means.
    private static readonly string[] PathModes =
        ["GIT_LITERAL_PATHSPECS", "GIT_GLOB_PATHSPECS", "GIT_NOGLOB_PATHSPECS", "GIT_ICASE_PATHSPECS"];

    /// <summary>Variables that git and its hooks get, over the process's own. A null takes one away.</summary>
    public IReadOnlyDictionary<string, string?> Variables { get; init; } = new Dictionary<string, string?>();

    /// <param name="cancellation">Ends git and its hooks, and throws.</param>
    public GitOutcome Run(IEnumerable<string> arguments, CancellationToken cancellation = default)
    {
        cancellation.ThrowIfCancellationRequested();
        using Process process = Start(arguments);
        process.StandardInput.Close();
        var output = new PipeReader(process.StandardOutput.BaseStream);
        var errors = new PipeReader(process.StandardError.BaseStream);
        while (!process.WaitForExit(50))
        {
            if (cancellation.IsCancellationRequested && !process.WaitForExit(GraceMilliseconds))
            {
                EndWithChildren(process);
                throw new GitKilledException(cancellation);
            }
        }

        return new(process.ExitCode, output.Finish(), errors.Finish());
    }

    private static void EndWithChildren(Process process)
    {
        try
        {
#if NET
            process.Kill(entireProcessTree: true);
#else
            string taskkill = Path.Combine(Environment.SystemDirectory, "taskkill.exe");
            var start = new ProcessStartInfo(taskkill, $"/F /T /PID {process.Id}")
            {
                UseShellExecute = false,
                CreateNoWindow = true,
            };
            using Process? killer = Process.Start(start);
            killer?.WaitForExit();
#endif
        }
        catch (Exception problem) when (problem is InvalidOperationException or Win32Exception or AggregateException)
        {
            // It has just ended, or it is not ours to end. Either way the wait below is right.
        }

        process.WaitForExit();
    }

    // By the rules of Windows, which .NET applies on every system.
    private static string Quote(string argument) => $"\"{Regex.Replace(argument, @"(\\*)(""|\z)", EscapeQuote)}\"";

    private static string EscapeQuote(Match match) =>
        match.Groups[1].Value + match.Groups[1].Value + (match.Groups[2].Length > 0 ? "\\\"" : "");

    private Process Start(IEnumerable<string> arguments)
    {
        // Without this, Git for Windows refuses a path of more than 260 characters.
        if (Path.DirectorySeparatorChar == '\\')
        {
            arguments = ["-c", "core.longpaths=true", .. arguments];
        }

        // Git shares the console, if there is one, so that a signing program can ask for a passphrase.
        var start = new ProcessStartInfo(program.Executable, string.Join(" ", arguments.Select(Quote)))
        {
            WorkingDirectory = program.Location.Root,
            UseShellExecute = false,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (string name in GitProgram.Inherited.Concat(PathModes).Concat(Variables.Keys))
        {
            start.Environment.Remove(name);
        }

        foreach (KeyValuePair<string, string?> variable in Variables.Where(variable => variable.Value is not null))
        {
            start.Environment[variable.Key] = variable.Value;
        }

        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception failure)
        {
            string cause = $"'{program.Executable}' does not start ({failure.Message})";
            throw WriteErrors.GitNeeded(program.Location.Root, cause);
        }
    }

    /// <summary>Empties a pipe on a thread of its own, so that git never waits for room in it.</summary>
    private sealed class PipeReader
    {
        private readonly List<byte> _bytes = [];
        private readonly Thread _thread;

        public PipeReader(Stream pipe)
        {
            _thread = new(() => Read(pipe)) { IsBackground = true };
            _thread.Start();
        }

        public string Finish()
        {
            _thread.Join(DrainMilliseconds);
            lock (_bytes)
            {
                return Encoding.UTF8.GetString([.. _bytes]);
            }
        }

        private void Read(Stream pipe)
        {
            byte[] buffer = new byte[1 << 14];
            try
            {
                for (int count; (count = pipe.Read(buffer, 0, buffer.Length)) > 0;)
                {
                    lock (_bytes)
                    {
                        _bytes.AddRange(new ArraySegment<byte>(buffer, 0, count));
                    }
                }
            }
            catch (Exception closed) when (closed is IOException or ObjectDisposedException)
            {
                // What was read so far is all that there is.
            }
            finally
            {
                pipe.Dispose();
            }
        }
    }
}

/// <summary>Git was ended by force, so it had no chance to remove its lock files.</summary>
internal sealed class GitKilledException(CancellationToken cancellation) : OperationCanceledException(cancellation);

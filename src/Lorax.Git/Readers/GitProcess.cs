using System.Diagnostics;
using System.Text;
using Lorax.Git.Objects;

namespace Lorax.Git.Readers;

/// <summary>
/// A conversation with one running git command. If git fails, its words arrive as <see cref="InvalidDataException"/>.
/// </summary>
internal sealed class GitProcess : IDisposable
{
    private const int ExitMilliseconds = 2000;

    private readonly Process _process;
    private readonly Stream _input;
    private readonly Stream _output;
    private readonly Task<string> _errors;
    private byte[] _buffer = new byte[1 << 16];
    private int _start;
    private int _end;

    public GitProcess(Process process)
    {
        _process = process;
        _input = process.StandardInput.BaseStream;
        _output = process.StandardOutput.BaseStream;
        _errors = process.StandardError.ReadToEndAsync();
    }

    /// <summary>
    /// .NET Framework starts a child's input with a byte-order mark when the console is set to UTF-8. This makes the
    /// mark a request of its own, which the batch commands answer with one line.
    /// </summary>
    public GitProcess SkipByteOrderMark()
    {
        if (_process.StandardInput.Encoding.GetPreamble().Length > 0)
        {
            Send("");
            ReadUntil('\n');
        }

        return this;
    }

    public void Send(string line)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(line + "\n");
        try
        {
            _input.Write(bytes, 0, bytes.Length);
            _input.Flush();
        }
        catch (IOException)
        {
            throw Failure();
        }
    }

    /// <summary>The next byte, left unread; negative at the end of a command that succeeded.</summary>
    public int Peek()
    {
        if (_start < _end || Fill())
        {
            return _buffer[_start];
        }

        _process.WaitForExit();
        return _process.ExitCode == 0 ? -1 : throw Failure();
    }

    /// <summary>The text up to a delimiter, which is consumed.</summary>
    public string ReadUntil(char delimiter)
    {
        int found;
        while ((found = Array.IndexOf(_buffer, (byte)delimiter, _start, _end - _start)) < 0)
        {
            if (!Fill())
            {
                throw Failure();
            }
        }

        string text = GitText.Decode(_buffer.AsSpan(_start, found - _start));
        _start = found + 1;
        return text;
    }

    public byte[] Read(int count)
    {
        byte[] bytes = new byte[count];
        for (int done = 0; done < count;)
        {
            if (_start == _end && !Fill())
            {
                throw Failure();
            }

            int length = Math.Min(count - done, _end - _start);
            Buffer.BlockCopy(_buffer, _start, bytes, done, length);
            _start += length;
            done += length;
        }

        return bytes;
    }

    /// <summary>Returns once git has let go of the repository.</summary>
    public void Dispose()
    {
        try
        {
            // Closed pipes end git even behind the launcher that Git for Windows puts on the PATH; killing would not.
            _output.Dispose();
            _input.Dispose();
        }
        catch (IOException)
        {
            // Git had gone already.
        }

        try
        {
            if (!_process.WaitForExit(ExitMilliseconds))
            {
                _process.Kill();
            }
        }
        catch (Exception gone) when (gone is InvalidOperationException or System.ComponentModel.Win32Exception)
        {
            // It ended between the two calls.
        }

        _errors.Wait(ExitMilliseconds);
        _process.StandardError.Dispose();
        _process.Dispose();
    }

    /// <summary>Reads more of git's output, after what is still unread. False at its end.</summary>
    private bool Fill()
    {
        int unread = _end - _start;
        byte[] target = unread == _buffer.Length ? new byte[_buffer.Length * 2] : _buffer;
        Buffer.BlockCopy(_buffer, _start, target, 0, unread);
        _buffer = target;
        _start = 0;
        _end = unread;
        int count = _output.Read(_buffer, _end, _buffer.Length - _end);
        _end += count;
        return count > 0;
    }

    private InvalidDataException Failure()
    {
        string words = _errors.Result.Replace("fatal: ", "").Replace("error: ", "").Trim();
        IEnumerable<string> firstLines = words.Split('\n').Take(3).Select(line => line.Trim());
        return new(words.Length == 0 ? "git stopped without a word" : string.Join("; ", firstLines));
    }
}

using Lorax.Git.Objects;
using Lorax.Git.Readers;
using Lorax.History;

namespace Lorax.Git;

/// <summary>
/// Reads commits' changed paths on demand, during the command or long after it. The first demand starts a thread that
/// reads ahead. When demands stop, that thread closes the repository and ends.
/// </summary>
/// <param name="parentTrees">The tree of each commit's first parent; null for a root.</param>
/// <param name="isLikely">Whether a commit's paths will probably be asked for.</param>
internal sealed class ChangedPathReader(
    RepositoryReader reader, CommitRecord[] commits, string?[] parentTrees, Func<CommitRecord, bool> isLikely)
{
    private const int IdleMilliseconds = 250;

    // Each demand lets the thread read further ahead, so that a look at one commit does not read a whole history.
    private const int AheadPerDemand = 64;
    private const int FurthestAhead = 16384;

    // Neighbouring commits share trees, so each thread takes a run of them.
    private const int RunLength = 32;

    private readonly object _gate = new();
    private readonly string[]?[] _paths = new string[commits.Length][];
    private readonly State[] _states = new State[commits.Length];
    private readonly Stack<ObjectStore> _idleStores = new();
    private Thread? _worker;
    private bool _closing;
    private bool _readAll;
    private int _demands;

    // Reading ahead goes on from the first of these, and stops before the second.
    private int _next;
    private int _horizon;

    private enum State : byte
    {
        Unread,

        /// <summary>A thread is reading it.</summary>
        Claimed,

        /// <summary>Reading ahead left it out, or failed on it.</summary>
        Passed,
        Done,
    }

    /// <summary>
    /// Null when the paths cannot be known: at a shallow cut, in a treeless clone, or once the repository is gone.
    /// </summary>
    public string[]? Read(int index)
    {
        while (true)
        {
            int start = index;
            int count = 1;
            lock (_gate)
            {
                ReadAheadOf(index);
                if (_states[index] == State.Done)
                {
                    return _paths[index];
                }

                if (_states[index] != State.Claimed)
                {
                    // A caller that wants one commit that inference would not is likely to want them all.
                    _readAll |= _states[index] == State.Passed;
                    _states[index] = State.Claimed;
                }
                else
                {
                    // Another thread is reading this commit, so this one helps with those ahead, or else waits.
                    count = ClaimRun(out start);
                    if (count == 0)
                    {
                        Monitor.Wait(_gate);
                        continue;
                    }
                }
            }

            ReadRun(start, count, isDemanded: start == index);
        }
    }

    /// <summary>Lets go of the repository now. A later demand opens it again.</summary>
    public void Close()
    {
        Thread? worker;
        lock (_gate)
        {
            worker = _worker;
            _closing = worker is not null;
            Monitor.PulseAll(_gate);
        }

        worker?.Join();
    }

    private void ReadAheadOf(int index)
    {
        _demands++;
        int distance = Math.Min(_demands, FurthestAhead / AheadPerDemand) * AheadPerDemand;
        _horizon = Math.Min(index + distance, commits.Length);
        if (_next <= index || _next > _horizon)
        {
            _next = index + 1;
        }

        if (_worker is null && _states[index] != State.Done)
        {
            _worker = new Thread(Work) { IsBackground = true, Name = "Lorax paths" };
            _worker.Start();
        }
        else if (_horizon - _next >= distance / 2)
        {
            Monitor.PulseAll(_gate);
        }
    }

    /// <summary>Claims the next unread commits before the horizon, and returns how many they are.</summary>
    private int ClaimRun(out int start)
    {
        while (_next < _horizon && _states[_next] != State.Unread)
        {
            _next++;
        }

        start = _next;
        while (_next < _horizon && _next - start < RunLength && _states[_next] == State.Unread)
        {
            _states[_next++] = State.Claimed;
        }

        return _next - start;
    }

    private void Work()
    {
        while (NextRun(out int start) is > 0 and int count)
        {
            ReadRun(start, count, isDemanded: false);
        }
    }

    /// <summary>Waits for work. Zero means that the repository has been closed and the thread is to end.</summary>
    private int NextRun(out int start)
    {
        lock (_gate)
        {
            while (!_closing)
            {
                if (ClaimRun(out start) is > 0 and int count)
                {
                    return count;
                }

                int seen = _demands;
                if (!Monitor.Wait(_gate, IdleMilliseconds) && seen == _demands)
                {
                    break;
                }
            }

            while (_idleStores.Count > 0)
            {
                _idleStores.Pop().Dispose();
            }

            _worker = null;
            _closing = false;
            start = 0;
            return 0;
        }
    }

    private void ReadRun(int start, int count, bool isDemanded)
    {
        ObjectStore? store;
        lock (_gate)
        {
            store = _idleStores.Count > 0 ? _idleStores.Pop() : null;
        }

        Span<bool> isRead = stackalloc bool[RunLength];
        try
        {
            for (int i = 0; i < count; i++)
            {
                if (isDemanded || _readAll || isLikely(commits[start + i]))
                {
                    _paths[start + i] = Compare(ref store, start + i);
                    isRead[i] = true;
                }
            }
        }
        catch (Exception failure)
        {
            // A failure in reading ahead is met again, and reported, if someone asks for that commit.
            store?.Dispose();
            store = null;
            if (isDemanded && Directory.Exists(reader.Location.ObjectDirectory))
            {
                throw GitErrors.From(reader.Location.Root, failure);
            }

            // The repository is gone, so the demanded commit is done, with paths that are unknown.
            isRead[0] |= isDemanded;
        }
        finally
        {
            lock (_gate)
            {
                for (int i = 0; i < count; i++)
                {
                    _states[start + i] = isRead[i] ? State.Done : State.Passed;
                }

                Return(store);
                Monitor.PulseAll(_gate);
            }
        }
    }

    private void Return(ObjectStore? store)
    {
        if (_worker is null)
        {
            store?.Dispose();
        }
        else if (store is not null)
        {
            _idleStores.Push(store);
        }
    }

    private string[]? Compare(ref ObjectStore? store, int index)
    {
        CommitRecord commit = commits[index];
        if (commit.IsCutOff)
        {
            return null;
        }

        store ??= reader.OpenObjects();
        string[]? paths = store.ChangedPaths(parentTrees[index], commit.Tree);
        if (paths is null && !reader.Location.IsPartial)
        {
            throw new InvalidDataException($"a tree of commit {commit.Hash} or of its parent is missing");
        }

        return paths;
    }
}

namespace Lorax.Git.Objects;

/// <summary>Lists the files that differ between two trees. It skips equal subtrees, and reads no blob.</summary>
internal sealed class TreeDiff(ObjectStore store) : IDisposable
{
    // This keeps a damaged tree from overflowing the stack. Git's own core.maxTreeDepth is no higher by default.
    private const int DepthLimit = 2048;

    // One commit's old trees are the next commit's new ones, so a small cache halves the reads.
    private const int CacheSize = 256;

    // The bits of an entry's mode.
    private const int KindBits = 0xF000;
    private const int FolderKind = 0x4000;
    private const int OwnerExecutes = 0x40;

    // A tree's slot is the first byte of its id.
    private readonly byte[]?[] _cachedIds = new byte[CacheSize][];
    private readonly GitObject?[] _cachedTrees = new GitObject[CacheSize];
    private readonly List<GitObject> _evicted = [];
    private readonly List<string> _paths = [];
    private int _idLength;

    public static string EmptyTree(int hashLength) => hashLength == 40
        ? "4b825dc642cb6eb9a060e54bf8d69288fbee4904"
        : "6ef19b41225c5369f1c104d45d8d85efa9b057b53b14b4b9b939dd74decc5321";

    /// <summary>Null when a tree is missing.</summary>
    public string[]? Compare(string? before, string after)
    {
        _idLength = after.Length / 2;
        try
        {
            byte[] beforeId = before is null ? [] : Hex.Parse(before);
            bool isKnown = before == after || Collect(beforeId, Hex.Parse(after), folder: "", depth: 0);
            return isKnown ? [.. _paths] : null;
        }
        finally
        {
            // An evicted tree is freed only now, because a folder further up may still have been reading it.
            _evicted.ForEach(tree => tree.Dispose());
            _evicted.Clear();
            _paths.Clear();
        }
    }

    public void Dispose()
    {
        for (int slot = 0; slot < CacheSize; slot++)
        {
            _cachedTrees[slot]?.Dispose();
            _cachedTrees[slot] = null;
        }
    }

    /// <summary>Adds the paths that differ. An empty id stands for no folder. False when a tree is missing.</summary>
    private bool Collect(ReadOnlySpan<byte> beforeId, ReadOnlySpan<byte> afterId, string folder, int depth)
    {
        if (depth > DepthLimit)
        {
            throw new InvalidDataException($"folders are nested more than {DepthLimit} deep");
        }

        if (!TryRead(afterId, out ReadOnlySpan<byte> after) || !TryRead(beforeId, out ReadOnlySpan<byte> before))
        {
            return false;
        }

        while (SkipEqualEntries(ref before, ref after))
        {
            // The entry that sorts first was removed or added. If neither does, it was changed.
            Entry old = First(before);
            Entry now = First(after);
            int order = Order(old, now);
            Entry changed = order < 0 ? old : now;
            if (changed.IsTree)
            {
                string path = folder + GitText.Decode(changed.Name) + "/";
                if (!Collect(order <= 0 ? old.Id : default, order >= 0 ? now.Id : default, path, depth + 1))
                {
                    return false;
                }
            }
            else if (order != 0 || !old.Id.SequenceEqual(now.Id) || old.Mode != now.Mode)
            {
                _paths.Add(folder + GitText.Decode(changed.Name));
            }

            before = order <= 0 ? before.Slice(old.Length) : before;
            after = order >= 0 ? after.Slice(now.Length) : after;
        }

        return true;
    }

    /// <summary>Moves both trees to their first entry that differs. False when none does.</summary>
    private bool SkipEqualEntries(scoped ref ReadOnlySpan<byte> before, scoped ref ReadOnlySpan<byte> after)
    {
#if NET
        int equal = before.CommonPrefixLength(after);
#else
        int equal = 0;
        while (equal < before.Length && equal < after.Length && before[equal] == after[equal])
        {
            equal++;
        }
#endif
        if (equal == before.Length && equal == after.Length)
        {
            return false;
        }

        // An entry is a mode, a space, a name, a zero and an id. Only whole entries are skipped.
        int start = 0;
        while (before.Slice(start, equal - start).IndexOf((byte)0) is >= 0 and var nameEnd
            && start + nameEnd + _idLength < equal)
        {
            start += nameEnd + 1 + _idLength;
        }

        before = before.Slice(start);
        after = after.Slice(start);
        return true;
    }

    private Entry First(ReadOnlySpan<byte> tree)
    {
        if (tree.IsEmpty)
        {
            return default;
        }

        int space = tree.IndexOf((byte)' ');
        int nameEnd = tree.IndexOf((byte)0);
        if (space <= 0 || nameEnd <= space || nameEnd + _idLength >= tree.Length)
        {
            throw new InvalidDataException("a tree's entry is malformed");
        }

        int mode = 0;
        foreach (byte digit in tree.Slice(0, space))
        {
            mode = (mode << 3) | (digit & 7);
        }

        return new Entry
        {
            // Early versions of git stored every permission bit; only the kind and the owner's execute bit count.
            Mode = mode & (KindBits | OwnerExecutes),
            Name = tree.Slice(space + 1, nameEnd - space - 1),
            Id = tree.Slice(nameEnd + 1, _idLength),
            Length = nameEnd + 1 + _idLength,
        };
    }

    /// <summary>Git sorts a folder as if its name ended in a slash. A tree that has ended sorts last.</summary>
    private static int Order(Entry a, Entry b)
    {
        if (a.Length == 0 || b.Length == 0)
        {
            return a.Length == 0 ? 1 : -1;
        }

        int shared = Math.Min(a.Name.Length, b.Name.Length);
        int order = a.Name.Slice(0, shared).SequenceCompareTo(b.Name.Slice(0, shared));
        return order != 0 ? order : a.SortByte(shared) - b.SortByte(shared);
    }

    private bool TryRead(ReadOnlySpan<byte> id, out ReadOnlySpan<byte> data)
    {
        data = default;
        if (id.IsEmpty)
        {
            return true;
        }

        int slot = id[0];
        if (_cachedTrees[slot] is not { } tree || !id.SequenceEqual(_cachedIds[slot]))
        {
            if (store.Read(id) is not { } read)
            {
                // Git knows the empty tree without storing it.
                return Hex.Format(id) == EmptyTree(id.Length * 2);
            }

            if (_cachedTrees[slot] is { } evicted)
            {
                _evicted.Add(evicted);
            }

            _cachedIds[slot] = id.ToArray();
            _cachedTrees[slot] = tree = read;
        }

        if (tree.Kind != ObjectKind.Tree)
        {
            throw new InvalidDataException($"object {Hex.Format(id)} is no tree");
        }

        data = tree.Data;
        return true;
    }

    private ref struct Entry
    {
        public int Mode;
        public ReadOnlySpan<byte> Name;
        public ReadOnlySpan<byte> Id;
        public int Length;

        public readonly bool IsTree => (Mode & KindBits) == FolderKind;

        private readonly int ByteAfterName => IsTree ? '/' : 0;

        public readonly int SortByte(int at) => at < Name.Length ? Name[at] : ByteAfterName;
    }
}

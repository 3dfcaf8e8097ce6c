using System.Buffers.Binary;

namespace Lorax.Git.Readers;

/// <summary>
/// Checks the indexes of packs. libgit2 trusts their offsets, and one that lies beyond its pack ends the process.
/// </summary>
internal static class PackIndex
{
    // An index has a signature, a version and 256 running counts. Then come the ids, their checksums and their offsets.
    private const int HeaderLength = 8 + (256 * 4);
    private const int IdAndChecksumLength = 20 + 4;
    private const int TrailerLength = 2 * 20;

    public static void CheckAll(IEnumerable<string> objectDirectories)
    {
        IEnumerable<FileInfo> packs = objectDirectories
            .Select(directory => new DirectoryInfo(Path.Combine(directory, "pack")))
            .Where(folder => folder.Exists)
            .SelectMany(folder => folder.GetFiles("*.pack"));
        foreach (FileInfo pack in packs)
        {
            Check(pack);
        }
    }

    private static void Check(FileInfo pack)
    {
        try
        {
            string path = Path.ChangeExtension(pack.FullName, "idx");
            using var index = new FileStream(
                path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            if (!FitsIn(index, pack.Length))
            {
                throw new InvalidDataException($"the index of '{pack.FullName}' points beyond its end");
            }
        }
        catch (Exception unread) when (unread is IOException or UnauthorizedAccessException)
        {
            // Git may be replacing the pack. Otherwise libgit2 reports it, if it needs that one.
        }
    }

    /// <summary>Only an index of version 2 is checked, which git has written by default since 1.6.</summary>
    private static bool FitsIn(FileStream index, long packLength)
    {
        using var reader = new BinaryReader(index);
        byte[] header = reader.ReadBytes(HeaderLength);
        if (header.Length < HeaderLength || header is not [0xFF, (byte)'t', (byte)'O', (byte)'c', 0, 0, 0, 2, ..])
        {
            return true;
        }

        long count = BinaryPrimitives.ReadUInt32BigEndian(header.AsSpan(HeaderLength - 4));
        index.Position = HeaderLength + (count * IdAndChecksumLength);
        return ShortOffsetsFit(index, count, packLength) && LongOffsetsFit(reader, packLength);
    }

    private static bool ShortOffsetsFit(FileStream index, long count, long packLength)
    {
        byte[] block = new byte[1 << 16];
        long left = count * 4;
        while (index.Read(block, 0, (int)Math.Min(left, block.Length)) is > 0 and var length)
        {
            left -= length;
            for (int at = 0; at + 4 <= length; at += 4)
            {
                // A negative number stands for an offset of eight bytes, in the table that follows.
                if (((block[at] << 24) | (block[at + 1] << 16) | (block[at + 2] << 8) | block[at + 3]) >= packLength)
                {
                    return false;
                }
            }
        }

        return true;
    }

    private static bool LongOffsetsFit(BinaryReader reader, long packLength)
    {
        Stream index = reader.BaseStream;
        for (long left = index.Length - TrailerLength - index.Position; left >= 8; left -= 8)
        {
            if (BinaryPrimitives.ReverseEndianness(reader.ReadUInt64()) >= (ulong)packLength)
            {
                return false;
            }
        }

        return true;
    }
}

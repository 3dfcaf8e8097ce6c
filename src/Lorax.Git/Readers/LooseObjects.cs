using System.Buffers.Binary;
using System.IO.Compression;
using Lorax.Git.Objects;

namespace Lorax.Git.Readers;

/// <summary>
/// Checks an unpacked object before libgit2 reads it. Up to version 1.8.6 at least, libgit2 never returns from a file
/// that was cut short, as a power cut leaves them.
/// </summary>
internal sealed class LooseObjects(List<string> objectDirectories)
{
    // By an id's first byte, which names its folder: each file's path by its hash. Listed on first use.
    private readonly ILookup<string, string>?[] _files = new ILookup<string, string>[256];

    public void Check(ReadOnlySpan<byte> id)
    {
        if (Files(id[0]) is { Count: > 0 } files)
        {
            foreach (string file in files[Hex.Format(id)])
            {
                CheckFile(file);
            }
        }
    }

    /// <summary>Checks every object whose hash starts so.</summary>
    public void Check(string hashPrefix)
    {
        foreach (IGrouping<string, string> copies in Files(Convert.ToByte(hashPrefix.Substring(0, 2), 16)))
        {
            if (copies.Key.StartsWith(hashPrefix, StringComparison.OrdinalIgnoreCase))
            {
                copies.ToList().ForEach(CheckFile);
            }
        }
    }

    /// <summary>A zlib stream has two bytes of header, and ends with the Adler-32 sum of its contents.</summary>
    private static void CheckFile(string path)
    {
        try
        {
            using var file = new FileStream(
                path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            file.Position = 2;
            using var contents = new DeflateStream(file, CompressionMode.Decompress);
            uint sum = Adler32(contents);

            byte[] stored = new byte[4];
            file.Position = Math.Max(file.Length - stored.Length, 0);
            int count = file.Read(stored, 0, stored.Length);
            if (count < stored.Length || BinaryPrimitives.ReadUInt32BigEndian(stored) != sum)
            {
                throw new InvalidDataException();
            }
        }
        catch (InvalidDataException)
        {
            throw new InvalidDataException($"the file '{path}' is cut short or garbled");
        }
        catch (Exception gone) when (gone is FileNotFoundException or DirectoryNotFoundException)
        {
            // Git has packed it since the folder was listed.
        }
    }

    private static uint Adler32(Stream contents)
    {
        const uint Modulus = 65521;

        // The sums cannot overflow within a block of this size.
        byte[] block = new byte[2048];
        uint low = 1;
        uint high = 0;
        for (int count; (count = contents.Read(block, 0, block.Length)) > 0;)
        {
            for (int i = 0; i < count; i++)
            {
                low += block[i];
                high += low;
            }

            low %= Modulus;
            high %= Modulus;
        }

        return (high << 16) | low;
    }

    private ILookup<string, string> Files(byte first) => _files[first] ??= List(Hex.Format([first]));

    private ILookup<string, string> List(string folder) => objectDirectories
        .Select(directory => Path.Combine(directory, folder))
        .Where(Directory.Exists)
        .SelectMany(Directory.GetFiles)
        .ToLookup(file => folder + Path.GetFileName(file));
}

using System.Security.Cryptography;
using Lorax.Files;

namespace Lorax.Tests.Files;

public class Sha256Tests
{
    [Fact]
    public void Every_length_around_the_blocks_gives_the_hash_that_the_system_gives()
    {
        var random = new Random(1);
        foreach (int length in Enumerable.Range(0, 200).Append(1_000_003))
        {
            byte[] data = new byte[length];
            random.NextBytes(data);
            Assert.Equal(SHA256.HashData(data), Sha256.Hash(data));
        }
    }
}

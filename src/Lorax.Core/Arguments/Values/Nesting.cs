namespace Lorax.Arguments;

internal static class Nesting
{
    /// <summary>The next depth, or a refusal that names what nests past <see cref="Argv.MaxDepth"/>.</summary>
    public static int Deeper(int depth, string name) =>
        depth < Argv.MaxDepth ? depth + 1 : throw Refusals.TooDeep(name);
}

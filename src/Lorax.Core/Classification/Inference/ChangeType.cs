namespace Lorax.Classification.Inference;

/// <summary>
/// The types that can be inferred, in the order of the model's outputs. A breaking change is not one.
/// </summary>
internal enum ChangeType : byte
{
    Feature,
    Fix,
    Perf,
    Refactor,
    Doc,
    Test,
    Chore,
}

/// <summary>Sets of types, with one bit for each.</summary>
internal static class ChangeTypes
{
    public const int Count = (int)ChangeType.Chore + 1;

    public const int None = 0;
    public const int Feature = 1 << (int)ChangeType.Feature;
    public const int Fix = 1 << (int)ChangeType.Fix;
    public const int Perf = 1 << (int)ChangeType.Perf;
    public const int Refactor = 1 << (int)ChangeType.Refactor;
    public const int Doc = 1 << (int)ChangeType.Doc;
    public const int Test = 1 << (int)ChangeType.Test;
    public const int Chore = 1 << (int)ChangeType.Chore;
    public const int All = (1 << Count) - 1;

    private static readonly string[] Names = ["feature", "fix", "perf", "refactor", "doc", "test", "chore"];

    public static string Name(this ChangeType type) => Names[(int)type];

    /// <summary>The set that holds only this type.</summary>
    public static int Alone(this ChangeType type) => 1 << (int)type;

    public static bool IsIn(this ChangeType type, int types) => (types & type.Alone()) != 0;
}

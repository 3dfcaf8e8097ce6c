namespace Lorax.Versions;

/// <summary>The part of a version that goes up.</summary>
public enum Bump
{
    None,
    Patch,
    Minor,
    Major,
}

using Lorax.Versions;

namespace Lorax.Updating;

/// <summary>Finds things by a release's name in any spelling, in a time that does not grow with their number.</summary>
internal sealed class ReleaseIndex<T>
    where T : class
{
    private readonly Dictionary<string, List<(string Name, T Value)>> _byKey = [];

    public void Add(string name, T value)
    {
        string key = ReleaseName.Key(name);
        if (!_byKey.TryGetValue(key, out List<(string Name, T Value)>? alike))
        {
            _byKey[key] = alike = [];
        }

        alike.Add((name, value));
    }

    /// <summary>The first that was added for the release.</summary>
    public T? Find(string name) => _byKey.TryGetValue(ReleaseName.Key(name), out List<(string Name, T Value)>? alike)
        ? alike.Find(each => ReleaseName.Same(each.Name, name)).Value
        : null;
}

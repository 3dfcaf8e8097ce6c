using System.Collections;

namespace Lorax.Arguments;

/// <summary>Decides which keys are written.</summary>
internal sealed class KeyFilter(
    IDictionary options, CliArgsSettings settings, KnownOptions? known, Func<string, ArgvOption?> declared)
{
    public bool Includes(string key) => settings.Include is null || Matches(settings.Include, key);

    public bool Excludes(string key) => (settings.Exclude is not null && Matches(settings.Exclude, key)) || IsCopy(key);

    private bool Matches(Func<string, bool> filter, string key)
    {
        if (filter(key) || known?.NamesOf(key)?.Any(filter) == true)
        {
            return true;
        }

        return settings.Dialect == CliArgsDialect.Default && filter(declared(key)?.Full ?? Names.Kebab(key));
    }

    // A result holds an option under each of its aliases. Only the longest is written, since it is the most likely
    // to be understood.
    private bool IsCopy(string key) =>
        known?.NamesOf(key) is { } names
        && names.Where(name => name == key || Holds(name)).OrderByDescending(name => name.Length).First() != key;

    private bool Holds(string name)
    {
        object? member = options;
        foreach (string part in name.Split('.'))
        {
            member = (member as IDictionary)?[part];
        }

        return options.Contains(name) || member is not null;
    }
}

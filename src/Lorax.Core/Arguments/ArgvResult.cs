using System.Collections;
using System.Collections.Specialized;
using System.Diagnostics.CodeAnalysis;
using System.Dynamic;
using System.Linq.Expressions;

namespace Lorax.Arguments;

/// <summary>
/// The options of a command line, in order, with the positionals under <c>_</c>. Keys are case-sensitive, so that
/// <c>v</c> and <c>V</c> differ, but a longer name is also found in another letter case when no exact key exists,
/// and <c>DryRun</c> finds <c>dry-run</c>.
/// </summary>
[SuppressMessage("Design", "CA1010", Justification = "PowerShell knows [ordered] by this base class.")]
[SuppressMessage("Naming", "CA1710", Justification = "It is named for what it holds.")]
public sealed class ArgvResult : OrderedDictionary, IDictionary, IDynamicMetaObjectProvider
{
    /// <summary>What was declared, kept so that the result is written back as it would be read.</summary>
    internal KnownOptions? Known;
    internal Scope? Scope;

    /// <summary>The tree that the result was built from, which knows the source of each value.</summary>
    internal ValueTree? Tree;

    /// <summary>The line that a declared parser read.</summary>
    internal CommandLine? Line;

    internal ArgvResult(int capacity)
        : base(capacity)
    {
    }

    /// <summary>The command that a declared parser found, such as <c>remote add</c>; otherwise null.</summary>
    public string? CommandName => Scope?.Path;

    /// <summary>
    /// The words that are meant for another program, as typed and in order. It is empty unless the command has
    /// <see cref="ArgvCommand.KeepUnknown"/> or <see cref="ArgvCommand.StopEarly"/>.
    /// </summary>
    public string[] Unparsed => Line?.Unparsed ?? [];

    /// <summary>An option's value, or null. Setting it sets its aliases too.</summary>
    public new object? this[object key]
    {
        get => base[Resolve(key)];
        set
        {
            key = Resolve(key);
            base[key] = value;
            foreach (string alias in NamesOf(key))
            {
                if (base.Contains(alias))
                {
                    base[alias] = value;
                }
            }
        }
    }

    public new bool Contains(object key) => base.Contains(Resolve(key));

    /// <summary>The same as <see cref="Contains"/>, under the name that a hashtable has for it.</summary>
    public bool ContainsKey(object key) => Contains(key);

    /// <summary>Removes an option under all its names.</summary>
    public new void Remove(object key)
    {
        key = Resolve(key);
        base.Remove(key);
        foreach (string alias in NamesOf(key))
        {
            base.Remove(alias);
        }
    }

    /// <summary>Where an option's value came from. Any of its names will do.</summary>
    public ArgvSource GetSource(string name)
    {
        string key = Scope?.Find(name)?.Name ?? Known?.Find(name)?.Canonical ?? (string)Resolve(name);
        return Tree?.Find(key)?.Source ?? ArgvSource.None;
    }

    DynamicMetaObject IDynamicMetaObjectProvider.GetMetaObject(Expression parameter) =>
        new ResultMembers(parameter, this);

    private List<string> NamesOf(object key) => key is string name ? Known?.NamesOf(name) ?? [] : [];

    private object Resolve(object key)
    {
        if (key is not string { Length: > 1 } name || base.Contains(key))
        {
            return key;
        }

        foreach (object candidate in Keys)
        {
            if (name.Equals(candidate as string, StringComparison.OrdinalIgnoreCase))
            {
                return candidate;
            }
        }

        string kebab = Names.Kebab(name);
        return base.Contains(kebab) ? kebab : Known?.KeyOf(name) ?? key;
    }
}

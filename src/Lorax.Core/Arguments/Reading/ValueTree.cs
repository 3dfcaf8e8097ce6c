using System.Collections;

namespace Lorax.Arguments;

/// <summary>
/// A result while it is being built. Unlike an ordered dictionary, it replaces and moves a key in constant time.
/// </summary>
internal sealed class ValueTree
{
    private readonly Dictionary<string, Slot> _slots = [];

    // A slot that has moved is here more than once. Its Place says which entry counts.
    private readonly List<Slot> _order = [];

    /// <summary>
    /// The slot of a name, made if need be. A dotted name that runs into a value keeps the rest of its dots, so that
    /// <c>--a=1 --a.b=2</c> loses neither.
    /// </summary>
    public Slot Locate(string name, bool dotted, bool moveToEnd = false)
    {
        ValueTree tree = this;
        int start = 0;
        int depth = 1;
        while (dotted && name.IndexOf('.', start) is >= 0 and var dot)
        {
            depth = Nesting.Deeper(depth, name);
            Slot parent = tree.Child(name.Substring(start, dot - start), moveToEnd: false);
            if (parent.IsEmpty)
            {
                parent.Set(new ValueTree());
            }

            if (parent.Value is not ValueTree child)
            {
                break;
            }

            tree = child;
            start = dot + 1;
        }

        return tree.Child(name.Substring(start), moveToEnd);
    }

    /// <summary>The slot of a name, or of the dictionary that holds it as a dotted name. Null if neither.</summary>
    public Slot? Find(string name)
    {
        if (_slots.TryGetValue(name, out Slot? slot))
        {
            return slot;
        }

        int dot = name.IndexOf('.');
        if (dot < 0 || !_slots.TryGetValue(name.Substring(0, dot), out slot))
        {
            return null;
        }

        string member = name.Substring(dot + 1);
        return slot.Value switch
        {
            ValueTree tree => tree.Find(member),
            IDictionary whole when whole.Contains(member.Split('.')[0]) => slot,
            _ => null,
        };
    }

    /// <summary>Copies an earlier result. A new value replaces a copied one, unless it adds to a list.</summary>
    public void Load(IDictionary earlier, KnownOptions? known, int depth = 1)
    {
        foreach (Entries.Entry entry in Entries.Of(earlier))
        {
            Slot slot = Child(known?.KeyOf(entry.Key) ?? entry.Key, moveToEnd: false);
            if (slot.Items is not null || Entries.IsList(entry.Value))
            {
                List<object?> items = slot.AsList();
                foreach (object? item in Entries.Items(entry.Value))
                {
                    items.Add(item);
                }
            }
            else if (entry.Value is IDictionary nested)
            {
                var tree = new ValueTree();
                tree.Load(nested, known: null, Nesting.Deeper(depth, entry.Key));
                slot.Set(tree);
            }
            else
            {
                slot.Set(entry.Value);
            }

            slot.IsProvisional = true;
            slot.Source = (earlier as ArgvResult)?.GetSource(entry.Key) ?? ArgvSource.Default;
        }
    }

    public ArgvResult ToResult()
    {
        var result = new ArgvResult(_slots.Count) { Tree = this };
        for (int i = 0; i < _order.Count; i++)
        {
            Slot slot = _order[i];
            if (slot.Place == i)
            {
                result.Add(slot.Key, slot.ToValue());
            }
        }

        return result;
    }

    private Slot Child(string key, bool moveToEnd)
    {
        if (!_slots.TryGetValue(key, out Slot? slot))
        {
            _slots[key] = slot = new Slot(key);
        }
        else if (!moveToEnd)
        {
            return slot;
        }

        slot.Place = _order.Count;
        _order.Add(slot);
        return slot;
    }

    /// <summary>One key's value, or its list of values.</summary>
    internal sealed class Slot(string key)
    {
        public readonly string Key = key;
        public object? Value;
        public List<object?>? Items;
        public int Place;
        public bool IsEmpty = true;
        public ArgvSource Source;

        /// <summary>The value is a default or an earlier one, so giving the option is not a repeat.</summary>
        public bool IsProvisional;

        public void Set(object? value, List<object?>? items = null)
        {
            Value = value;
            Items = items;
            IsEmpty = IsProvisional = false;
            Source = ArgvSource.Line;
        }

        public void SetDefault(object? value)
        {
            Set(value);
            IsProvisional = true;
            Source = value == Booleans.Absent ? ArgvSource.None : ArgvSource.Default;
        }

        /// <summary>The slot's list. A slot that had none gets an empty one in place of its value.</summary>
        public List<object?> AsList()
        {
            List<object?> items = Items ?? [];
            Set(null, items);
            return items;
        }

        /// <summary>The value as a result holds it.</summary>
        public object? ToValue()
        {
            if (Items is null)
            {
                return Value is ValueTree tree ? tree.ToResult() : Value;
            }

            // Only the value that a list grew from can be a tree.
            object?[] items = Items.ToArray();
            if (items.Length > 0 && items[0] is ValueTree first)
            {
                items[0] = first.ToResult();
            }

            return items;
        }

        /// <summary>Gives a group of dotted names those members of its default that it lacks.</summary>
        public void FillIn(object? defaults)
        {
            if (Value is not ValueTree tree || defaults is not IDictionary members)
            {
                return;
            }

            foreach (Entries.Entry entry in Entries.Of(members))
            {
                Slot slot = tree.Child(entry.Key, moveToEnd: false);
                if (slot.IsEmpty || slot.Value == Booleans.Absent)
                {
                    slot.SetDefault(entry.Value);
                }
                else
                {
                    slot.FillIn(entry.Value);
                }
            }
        }

        public void Append(object? value)
        {
            Set(null, Items ?? (IsEmpty || IsProvisional ? [] : [Value]));
            Items!.Add(value);
        }

        public void Add(object? value, RepeatRule rule)
        {
            bool replacesBoolean = Value is bool && (rule == RepeatRule.CollectValues || value is bool);
            if (IsEmpty || IsProvisional || rule == RepeatRule.LastWins || replacesBoolean)
            {
                Set(value);
            }
            else
            {
                Append(value);
            }
        }
    }
}

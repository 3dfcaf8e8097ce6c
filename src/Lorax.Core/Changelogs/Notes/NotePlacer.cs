using Lorax.Configuration;

namespace Lorax.Changelogs;

/// <summary>
/// Has the last word on where a change goes: the user's settings first, and then the project's habits.
/// </summary>
internal sealed class NotePlacer(Settings settings, ProjectHabits? habits)
{
    private readonly TypeCatalog _types = new(settings);

    public Note Place(Change change)
    {
        Note note = change.Note!;
        if (note.Placement == Placement.Omitted)
        {
            return note;
        }

        CommitOverride? correction = settings.OverrideFor(change.Lead.Commit.Hash);
        if (correction is { Type: null, Scope: null, Summary: null })
        {
            return note with { Placement = Placement.Shown, Reason = "the settings' overrides show it" };
        }

        string[] types = [.. TypesOf(change)];
        if (Array.Find(types, type => _types.Title(type) is null) is { } hidden)
        {
            return note with { Placement = Placement.Omitted, Reason = $"the settings hide the type '{hidden}'" };
        }

        if (Array.Find(types, _types.IsAskedFor) is { } asked)
        {
            return Asked(note, asked);
        }

        bool keepsPlace = change.MustShow || correction?.Type is not null;
        return habits?.For(change) is { } habit ? ByHabit(note, habit, keepsPlace) : note;
    }

    // The names under which the display setting may show or hide the change.
    // A bump is known as "deps", and also by its prefix, so that hiding chores hides "chore(deps)".
    private IEnumerable<string> TypesOf(Change change)
    {
        yield return _types.Name(change.Type.Trim());
        if (change.Kind == ChangeKind.Dependencies
            && !_types.IsAskedFor("deps")
            && ChangeKinds.Of(change.Lead).IsHousekeeping())
        {
            yield return _types.Name(change.Lead.Type.Trim());
        }
    }

    private Note Asked(Note note, string type)
    {
        // "Features" and "Bug Fixes" are the words of a list of commits. Notes have their own for what users see.
        string title = _types.Title(type)!;
        bool isHousekeeping = note.Judgement.Kind.IsHousekeeping();
        bool keepsKindsTitle = !isHousekeeping
            && TypeCatalog.WellKnown(type) is not null
            && title == TypeCatalog.DefaultTitle(type);
        return note with
        {
            Placement = Placement.Shown,
            OwnTitle = keepsKindsTitle ? null : title,
            Reason = isHousekeeping ? $"the settings show the type '{type}'" : note.Reason,
        };
    }

    private static Note ByHabit(Note note, Habit habit, bool keepsPlace)
    {
        if (habit.Kind is { } kind && note.Judgement is { Odds: not null } guess && !keepsPlace)
        {
            Judgement corrected = guess with { Kind = kind, Type = kind.Type() };
            note = note with { Judgement = corrected, Placement = kind.UsualPlacement(), Reason = habit.Reason };
        }

        Placement placement = keepsPlace ? note.Placement : habit.IsListed switch
        {
            true => Placement.Shown,
            false => Placement.Folded,
            null => note.Placement,
        };
        bool isHeeded = placement != note.Placement
            || habit.Heading is not null
            || habit.IsListed == (placement == Placement.Shown);
        return note with
        {
            Placement = placement,
            Heading = habit.Heading,
            Reason = isHeeded && habit.Reason.Length > 0 ? habit.Reason : note.Reason,
        };
    }
}

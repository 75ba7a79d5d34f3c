namespace Timetabling.Search;

/// <summary>Turns windows into weeks of masks.</summary>
internal sealed class WeekMasks
{
    private readonly Instance instance;

    public WeekMasks(Instance instance)
    {
        this.instance = instance;
        Breaks = Covered(instance.Week.Breaks) ?? Empty();
    }

    public UInt128[] Breaks { get; }

    public UInt128[] Empty() => new UInt128[instance.Week.Days.Count];

    /// <summary>The slots that the windows cover in any of the given terms, or null if there are no windows.</summary>
    public UInt128[]? Covered(ValueList<Window> windows, ulong terms = ulong.MaxValue)
    {
        if (windows.Count == 0)
            return null;

        var week = Empty();
        for (var i = 0; i < windows.Count; i++)
        {
            var window = windows[i];
            if (!IsInAny(window, terms))
                continue;
            var slots = Where(window.Overlaps);
            for (var day = 0; day < week.Length; day++)
            {
                if (window.IsOn(instance.Week.Days[day]))
                    week[day] |= slots;
            }
        }

        return week;
    }

    /// <summary>The slots of a day that pass a test.</summary>
    public UInt128 Where(Func<Slot, bool> test)
    {
        var (slots, mask) = (instance.Week.Slots, UInt128.Zero);
        for (var slot = 0; slot < slots.Count; slot++)
        {
            if (test(slots[slot]))
                mask |= UInt128.One << slot;
        }

        return mask;
    }

    /// <summary>The slots of either week. It may return one of them.</summary>
    public static UInt128[] Union(UInt128[] week, UInt128[]? other)
    {
        if (other is null)
            return week;
        var union = new UInt128[week.Length];
        for (var day = 0; day < union.Length; day++)
            union[day] = week[day] | other[day];
        return union;
    }

    private bool IsInAny(Window window, ulong terms)
    {
        foreach (var term in instance.Index.Terms[window.Terms])
        {
            if (((terms >> term) & 1) != 0)
                return true;
        }

        return window.Terms.Count == 0;
    }
}

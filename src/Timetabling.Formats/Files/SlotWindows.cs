namespace Timetabling.Formats;

/// <summary>Turns single slots, which is how other programs' files list times, into windows.</summary>
internal static class SlotWindows
{
    /// <summary>A window for each run of marked slots.</summary>
    /// <param name="marked">A flag for each slot of the week, day after day.</param>
    public static ValueList<Window> Of(Week week, bool[] marked)
    {
        var windows = new List<Window>();
        var slots = week.Slots.Count;
        for (var first = Array.IndexOf(marked, true); first >= 0;)
        {
            var end = first + 1;
            while (end % slots != 0 && marked[end])
                end++;
            var day = week.Days[first / slots];
            windows.Add(end - first == slots
                ? new Window { Day = day }
                : new Window { Day = day, From = week.Slots[first % slots].Start, To = week.Slots[(end - 1) % slots].End });
            first = Array.IndexOf(marked, true, end);
        }

        return new(windows.ToArray());
    }
}

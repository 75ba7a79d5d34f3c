namespace Timetabling.Formats.Tables;

/// <summary>The week, as the cells that speak of days and lengths need it.</summary>
internal sealed class TimeFrame(Week week)
{
    public DayFinder Days { get; } = new(week.Days);

    public SlotScale Scale { get; } = new(week);

    public ValueList<Window> Windows(Field field)
    {
        // Whoever writes "Mon 2-4" means the afternoon.
        var windows = WindowText.Read(field, Days);
        if (windows.FirstOrDefault(window => !week.Slots.Any(window.Overlaps)) is { } idle)
            field.Warn($"'{idle}' covers no slot, so it changes nothing. Use the 24-hour clock, or add PM.");
        return windows;
    }
}

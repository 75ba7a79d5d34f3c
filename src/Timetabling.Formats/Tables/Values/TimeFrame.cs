namespace Timetabling.Formats.Tables;

/// <summary>The week, as the cells that speak of days and lengths need it.</summary>
internal sealed class TimeFrame(Week week)
{
    public DayFinder Days { get; } = new(week.Days);

    public SlotScale Scale { get; } = new(week);

    public ValueList<Window> Windows(Field field) => WindowText.Read(field, Days);
}

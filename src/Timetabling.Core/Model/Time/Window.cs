namespace Timetabling;

/// <summary>A stretch of the week. A field that is left out means everything, and a window covers each slot that it overlaps.</summary>
public sealed record Window
{
    internal Window()
    {
    }

    public string? Day { get; internal init; }

    public ClockTime? From { get; internal init; }

    public ClockTime? To { get; internal init; }

    public ValueList<string> Terms { get; internal init; } = [];

    internal bool IsOn(string day) => Day is null || Day == day;

    internal bool IsIn(Term term) => Terms.Count == 0 || Terms.Contains(term.Id);

    internal bool Overlaps(Slot slot) =>
        slot.Start.Minutes < (To ?? ClockTime.EndOfDay).Minutes && slot.End.Minutes > From.GetValueOrDefault().Minutes;

    public override string ToString()
    {
        var hours = From is null && To is null ? "" : $" {From.GetValueOrDefault()}-{To ?? ClockTime.EndOfDay}";
        return (Day ?? "every day") + hours + (Terms.Count == 0 ? "" : $" in {Terms}");
    }
}

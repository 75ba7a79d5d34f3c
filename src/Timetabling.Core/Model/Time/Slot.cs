namespace Timetabling;

/// <summary>One teaching period of the day.</summary>
public sealed record Slot
{
    internal Slot(ClockTime start, ClockTime end) => (Start, End) = (start, end);

    public ClockTime Start { get; }

    public ClockTime End { get; }

    public override string ToString() => $"{Start}-{End}";
}

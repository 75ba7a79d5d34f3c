namespace Timetabling;

/// <summary>Dates without teaching, both ends included. Only calendars use them.</summary>
public sealed record Holiday
{
    internal Holiday(DateOnly start, DateOnly end) => (Start, End) = (start, end);

    public string? Name { get; internal init; }

    public DateOnly Start { get; }

    public DateOnly End { get; }
}

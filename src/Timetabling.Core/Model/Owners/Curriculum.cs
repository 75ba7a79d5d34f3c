namespace Timetabling;

/// <summary>A class of students who attend together.</summary>
public sealed record Curriculum : Attendee
{
    internal Curriculum(string id) : base(id)
    {
    }

    public string? Degree { get; internal init; }

    public int? Year { get; internal init; }

    internal override OwnerKind Kind => OwnerKind.Curriculum;
}

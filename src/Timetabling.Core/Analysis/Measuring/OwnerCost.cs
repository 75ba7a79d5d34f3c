namespace Timetabling;

/// <summary>What one goal, or one kind of weighted rule, costs one curriculum, professor, course or lecture.</summary>
public sealed record OwnerCost
{
    internal OwnerCost(string goal, Item bearer) => (Goal, Kind, Id, Name) = (goal, bearer.GetType().Name, bearer.Id, bearer.Name ?? "");

    public string Goal { get; }

    /// <summary>Curriculum, Professor, Course or Lecture.</summary>
    public string Kind { get; }

    public string Id { get; }

    public string Name { get; }

    public long Units { get; internal init; }

    public long Cost { get; internal init; }

    public override string ToString() => $"{Id} {Goal} {Cost}";
}

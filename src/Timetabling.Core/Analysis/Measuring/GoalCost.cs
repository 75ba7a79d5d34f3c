namespace Timetabling;

/// <summary>What one goal, or one kind of weighted rule, adds to a timetable's cost.</summary>
public sealed record GoalCost
{
    internal GoalCost(string goal, string unit) => (Goal, Unit) = (goal, unit);

    /// <summary>The name of a <see cref="Timetabling.Goal"/> or of a <see cref="RuleKind"/>.</summary>
    public string Goal { get; }

    public long Units { get; internal init; }

    /// <summary>What <see cref="Units"/> counts, such as "idle slots".</summary>
    public string Unit { get; }

    /// <summary>Null where rules of one kind differ in weight.</summary>
    public int? Weight { get; internal init; }

    public long Cost { get; internal init; }

    /// <summary>The share of the whole cost, from 0 to 100.</summary>
    public double Percent { get; internal init; }

    public override string ToString() => $"{Goal} {Cost}";
}

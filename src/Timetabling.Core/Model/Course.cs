namespace Timetabling;

/// <summary>What is known of a course beyond its id. A lecture may name a course that has no such entry.</summary>
public sealed record Course : Item
{
    internal Course(string id) : base(id)
    {
    }

    /// <summary>The days that its lectures should spread over; see <see cref="Goal.MinWorkingDays"/>.</summary>
    public int? MinDays { get; internal init; }
}

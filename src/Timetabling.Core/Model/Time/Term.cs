namespace Timetabling;

/// <summary>A run of weeks with one timetable. Lectures that share no term never clash.</summary>
public sealed record Term : Item
{
    /// <summary>The one term of an instance that states none. Its id is empty.</summary>
    internal static readonly Term Unnamed = new("");

    internal Term(string id) : base(id)
    {
    }

    public DateOnly? Start { get; internal init; }

    public DateOnly? End { get; internal init; }

    /// <summary>2 for a term that meets every other week, counted from the week of <see cref="Start"/>.</summary>
    public int EveryWeeks { get; internal init; } = 1;
}

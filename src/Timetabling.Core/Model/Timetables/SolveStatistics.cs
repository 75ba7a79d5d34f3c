namespace Timetabling;

/// <summary>How a timetable was found. Everything is zero or empty for one that was not solved here.</summary>
public sealed record SolveStatistics
{
    internal SolveStatistics()
    {
    }

    public string Method { get; internal init; } = "";

    public int Seed { get; internal init; }

    public int Threads { get; internal init; }

    /// <summary>Steps of the search for a feasible timetable, and moves tried while improving it.</summary>
    public long Iterations { get; internal init; }

    public TimeSpan Elapsed { get; internal init; }

    /// <summary>The time to the first feasible timetable, if there was one.</summary>
    public TimeSpan? FeasibleAfter { get; internal init; }

    public override string ToString() =>
        FormattableString.Invariant($"{Method}, seed {Seed}, {Iterations} iterations in {Elapsed.TotalSeconds:0.00} s");
}

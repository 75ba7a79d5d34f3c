namespace Timetabling;

/// <summary>How to cut an instance. At most one of the three sizes is set; with none it is <see cref="DefaultPercent"/>.</summary>
/// <remarks>The defaults did best in the experiments of docs/paper.md.</remarks>
internal sealed record SplitOptions
{
    public const double DefaultPercent = 5;

    /// <summary>The whole instance as one increment.</summary>
    public static readonly SplitOptions Whole = new() { Order = CurriculumOrder.Degree, Percent = 100 };

    public CurriculumOrder Order { get; init; } = CurriculumOrder.Random;

    /// <summary>The curricula in an increment.</summary>
    public int? Size { get; init; }

    /// <summary>The share of all curricula in an increment, rounded up.</summary>
    public double? Percent { get; init; }

    /// <summary>An increment ends with the curriculum whose initial timetable brings its violations to this number.</summary>
    public int? MaxViolations { get; init; }

    public int Seed { get; init; } = 1;
}

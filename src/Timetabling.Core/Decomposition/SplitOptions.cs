namespace Timetabling;

/// <summary>How to cut an instance. At most one of the three sizes is set; with none it is <see cref="DefaultPercent"/>.</summary>
internal sealed record SplitOptions
{
    public const double DefaultPercent = 20;

    public CurriculumOrder Order { get; init; } = CurriculumOrder.Degree;

    /// <summary>The curricula in an increment.</summary>
    public int? Size { get; init; }

    /// <summary>The share of all curricula in an increment, rounded up.</summary>
    public double? Percent { get; init; }

    /// <summary>An increment ends with the curriculum whose initial timetable brings its violations to this number.</summary>
    public int? MaxViolations { get; init; }

    public int Seed { get; init; } = 1;
}

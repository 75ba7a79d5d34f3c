namespace Timetabling.Search.Costs;

/// <summary>The costs that need no state but the placements, so that every thread can share them.</summary>
internal sealed class LectureCosts(Problem problem)
{
    public TimeCosts Times { get; } = new(problem);

    public RoomCosts Rooms { get; } = new(problem);

    public CourseCosts Courses { get; } = new(problem);
}

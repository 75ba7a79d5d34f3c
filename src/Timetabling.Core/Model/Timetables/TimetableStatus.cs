namespace Timetabling;

public enum TimetableStatus
{
    /// <summary>No feasible timetable was found in time, or this one breaks rules.</summary>
    Unsolved,

    Feasible,

    /// <summary>It is proved that no feasible timetable exists.</summary>
    Impossible,
}

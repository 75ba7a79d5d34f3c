namespace Timetabling.Checking;

/// <summary>A share of a timetable's cost.</summary>
/// <param name="Source">The name of a goal, or the kind of a weighted rule.</param>
/// <param name="Bearer">The curriculum, professor, course or lecture that suffers it.</param>
internal sealed record Penalty(string Source, Item Bearer, int Units, int Weight)
{
    public long Cost => (long)Units * Weight;
}

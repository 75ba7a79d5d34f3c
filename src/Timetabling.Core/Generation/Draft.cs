namespace Timetabling.Generation;

/// <summary>A lecture that is still to be planted.</summary>
/// <param name="Terms">Positions in the academic year's terms.</param>
/// <param name="Campus">Null for a lecture that is held online.</param>
internal sealed record Draft(RoomStyle Style, int Duration, int[] Terms, int? Campus, Agenda[] Curricula, Agenda Professor, int Students)
{
    public ValueList<Window> Unavailable { get; init; } = [];

    /// <summary>Days that the course's other lectures have taken.</summary>
    public int[] ClosedDays { get; init; } = [];

    public IEnumerable<Agenda> Attendees => Curricula.Append(Professor);

    public uint SlotsFrom(int start) => ((1u << Duration) - 1) << start;
}

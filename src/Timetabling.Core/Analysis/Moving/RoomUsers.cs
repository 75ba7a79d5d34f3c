using Timetabling.Checking;

namespace Timetabling.Analysis;

/// <summary>What keeps one lecture out of a room at a time: the room's other lectures and its closures.</summary>
internal sealed class RoomUsers
{
    private readonly Instance instance;
    private readonly Lecture lecture;
    private readonly ulong terms;
    private readonly ILookup<int, Booking> bookingsOfRoom;

    public RoomUsers(Timetable timetable, int position)
    {
        instance = timetable.Instance;
        (lecture, terms) = (instance.Lectures[position], instance.Index.TermsOfLecture[position]);
        bookingsOfRoom = Enumerable.Range(0, instance.Lectures.Count)
            .Where(other => other != position && (instance.Index.TermsOfLecture[other] & terms) != 0)
            .Where(other => Booking.Of(timetable, other) is { Room: not null })
            .ToLookup(other => timetable.Placements[other].Room, other => Booking.Of(timetable, other)!);
    }

    public int CountObstacles(Placement place) => Rivals(place).Count() + (IsClosed(place) ? 1 : 0);

    public IEnumerable<Finding> Findings(Placement place)
    {
        foreach (var rival in Rivals(place))
            yield return Finding.About(RuleKind.RoomClash, $"{rival.Room!.Title} is taken by {instance.Week.Describe(rival)}", rival);
        if (IsClosed(place))
            yield return new Finding(RuleKind.Unavailable, $"{instance.Rooms[place.Room].Title} is unavailable then", []);
    }

    private IEnumerable<Booking> Rivals(Placement place) =>
        bookingsOfRoom[place.Room]
            .Where(other => other.Day == place.Day && other.Start < place.Start + lecture.Duration && place.Start < other.End);

    private bool IsClosed(Placement place)
    {
        if (place.Room == Placement.NoRoom || instance.Rooms[place.Room].Unavailable is not { Count: > 0 } closures)
            return false;
        var booking = new Booking(lecture, terms, place.Day, place.Start, null);
        return instance.Index.EveryTerm.Where((_, term) => booking.RunsIn(term))
            .Any(term => instance.Week.SlotsCovered(closures, term, booking) > 0);
    }
}

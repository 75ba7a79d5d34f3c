namespace Timetabling.Checking;

/// <summary>A placed lecture. It occupies the slots from <paramref name="Start"/> up to, but without, <see cref="End"/>.</summary>
internal sealed record Booking(Lecture Lecture, ulong Terms, int Day, int Start, Room? Room)
{
    public int End { get; } = Start + Lecture.Duration;

    public string? Campus { get; } = Room is null ? Lecture.Campus : Room.Campus;

    public IEnumerable<int> Slots => Enumerable.Range(Start, Lecture.Duration);

    /// <summary>Null for a lecture that is unplaced or runs past the end of the day.</summary>
    public static Booking? Of(Timetable timetable, int position)
    {
        var (instance, place) = (timetable.Instance, timetable.Placements[position]);
        var (lecture, room) = (instance.Lectures[position], place.Room == Placement.NoRoom ? null : instance.Rooms[place.Room]);
        return place.IsPlaced && place.Start + lecture.Duration <= instance.Week.Slots.Count
            ? new Booking(lecture, instance.Index.TermsOfLecture[position], place.Day, place.Start, room)
            : null;
    }

    public static int InTimeOrder(Booking a, Booking b) =>
        a.Day != b.Day ? a.Day - b.Day : a.Start != b.Start ? a.Start - b.Start : string.CompareOrdinal(a.Lecture.Id, b.Lecture.Id);

    public bool RunsIn(int term) => ((Terms >> term) & 1) != 0;

    public bool StartsBefore(Booking other) => Day < other.Day || (Day == other.Day && Start < other.Start);

    /// <summary>The free slots between two bookings of one day. It is negative where they overlap.</summary>
    public int GapTo(Booking other) => Math.Max(Start, other.Start) - Math.Min(End, other.End);
}

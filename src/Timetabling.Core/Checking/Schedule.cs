namespace Timetabling.Checking;

/// <summary>A timetable laid out for reading: a booking for each lecture, and a diary for each owner and term.</summary>
internal sealed class Schedule
{
    public Schedule(Timetable timetable)
    {
        Timetable = timetable;
        Instance = timetable.Instance;
        var index = Instance.Index;
        BookingOfLecture = new Booking?[Instance.Lectures.Count];
        var roomOfLecture = new int[BookingOfLecture.Length][];
        for (var i = 0; i < BookingOfLecture.Length; i++)
        {
            var room = timetable.Placements[i].Room;
            roomOfLecture[i] = room == Placement.NoRoom ? [] : [room];
            if (Booking.Of(timetable, i) is { } booking)
                Bookings.Add(BookingOfLecture[i] = booking);
        }

        DiariesOfAttendee = Open(index.Attendees, index.LecturesOfAttendee);
        DiariesOfRoom = Open(Instance.Rooms, InstanceIndex.Invert(roomOfLecture, Instance.Rooms.Count));
    }

    public Timetable Timetable { get; }

    public Instance Instance { get; }

    public Week Week => Instance.Week;

    /// <summary>Null for a lecture that is unplaced or runs past the end of the day.</summary>
    public Booking?[] BookingOfLecture { get; }

    public List<Booking> Bookings { get; } = [];

    /// <summary>For each attendee, a diary for each term in which it has a lecture.</summary>
    public List<Diary>[] DiariesOfAttendee { get; }

    public List<Diary>[] DiariesOfRoom { get; }

    /// <summary>The days of every attendee and room.</summary>
    public List<DiaryDay> Days { get; } = [];

    public Booking? BookingOf(string lecture) => BookingOfLecture[Instance.Index.Lectures[lecture]];

    public IEnumerable<Term> TermsOf(Booking booking) => Instance.Index.EveryTerm.Where((_, term) => booking.RunsIn(term));

    private List<Diary>[] Open(IReadOnlyList<Owner> owners, int[][] lecturesOfOwner)
    {
        var diaries = new List<Diary>[owners.Count];
        for (var owner = 0; owner < diaries.Length; owner++)
            diaries[owner] = lecturesOfOwner[owner].Length == 0 ? [] : Open(owners[owner], lecturesOfOwner[owner]);
        return diaries;
    }

    private List<Diary> Open(Owner owner, int[] lectures)
    {
        var bookings = new List<Booking>(lectures.Length);
        foreach (var lecture in lectures)
        {
            if (BookingOfLecture[lecture] is { } booking)
                bookings.Add(booking);
        }

        bookings.Sort(Booking.InTimeOrder);
        var diaries = new List<Diary>();
        for (var term = 0; term < Instance.Index.EveryTerm.Count; term++)
        {
            var diary = Diary.Of(Instance, owner, term, bookings);
            Days.AddRange(diary.Days);
            if (diary.Days.Count > 0)
                diaries.Add(diary);
        }

        return diaries;
    }
}

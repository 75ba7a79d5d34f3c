namespace Timetabling.Checking.Costs;

/// <summary>The goals on the place of one lecture. Avoided slots count in each term, and seats count once.</summary>
internal static class LectureGoals
{
    public static IEnumerable<(Item Bearer, int Units)> Count(Schedule schedule, Goal goal) =>
        schedule.Bookings.Select(booking => ((Item)booking.Lecture, Count(schedule, booking, goal)));

    private static int Count(Schedule schedule, Booking booking, Goal goal)
    {
        var spareSeats = (booking.Room?.Capacity - booking.Lecture.Students).GetValueOrDefault();
        return goal switch
        {
            Goal.WastedSeats => Math.Max(0, spareSeats) / Goals.SeatsPerWastedUnit,
            Goal.RoomCapacity => Math.Max(0, -spareSeats),
            _ => schedule.TermsOf(booking).Sum(term => schedule.Week.SlotsCovered(booking.Lecture.Avoid, term, booking)),
        };
    }
}

namespace Timetabling.Checking.Costs;

/// <summary>The goals on the lectures of one course, whatever their terms.</summary>
internal static class CourseGoals
{
    public static IEnumerable<(Item Bearer, int Units)> Count(Schedule schedule, Goal goal)
    {
        var held = schedule.Bookings.Where(booking => booking.Lecture.Course is not null).ToLookup(booking => booking.Lecture.Course!);
        return goal == Goal.RoomStability
            ? held.Select(course => ((Item)new Course(course.Key), ExtraRooms(course)))
            : schedule.Instance.Courses.Select(course => ((Item)new Course(course.Id), MissingDays(course, held[course.Id])));
    }

    private static int ExtraRooms(IEnumerable<Booking> bookings) => bookings
        .Where(booking => booking.Room is not null)
        .GroupBy(booking => booking.Lecture.RoomType, booking => booking.Room!.Id)
        .Sum(rooms => rooms.Distinct().Count() - 1);

    private static int MissingDays(Course course, IEnumerable<Booking> bookings) =>
        Math.Max(0, course.MinDays.GetValueOrDefault() - bookings.Select(booking => booking.Day).Distinct().Count());
}

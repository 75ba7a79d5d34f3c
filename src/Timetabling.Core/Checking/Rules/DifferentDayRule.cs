namespace Timetabling.Checking.Rules;

/// <summary>Lectures that must be on different days are.</summary>
internal static class DifferentDayRule
{
    public static IEnumerable<Finding> Check(Schedule schedule)
    {
        foreach (var booking in schedule.Bookings)
        {
            foreach (var id in booking.Lecture.DifferentDay)
            {
                if (schedule.BookingOf(id) is not { } other || other.Day != booking.Day)
                    continue;

                // A pair that both lectures state is reported once.
                if (other.Lecture.DifferentDay.Contains(booking.Lecture.Id) && string.CompareOrdinal(id, booking.Lecture.Id) > 0)
                    continue;
                var text = $"Lectures {schedule.Week.Describe(other)} and {schedule.Week.Describe(booking)} must be on different days";
                yield return Finding.About(RuleKind.DifferentDay, text, other, booking);
            }
        }
    }
}

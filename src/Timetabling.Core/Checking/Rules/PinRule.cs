namespace Timetabling.Checking.Rules;

/// <summary>Every pin is kept.</summary>
internal static class PinRule
{
    public static IEnumerable<Finding> Check(Schedule schedule)
    {
        var week = schedule.Week;
        foreach (var booking in schedule.Bookings)
        {
            if (booking.Lecture.Pin is not { } pin)
                continue;
            if ((pin.Day is not null && pin.Day != week.Days[booking.Day])
                || (pin.Start is not null && pin.Start != week.Slots[booking.Start].Start)
                || (pin.Room is not null && pin.Room != booking.Room?.Id))
            {
                var room = booking.Room is null ? "" : $" in {booking.Room.Id}";
                yield return Finding.About(RuleKind.Pin, $"Lecture {week.Describe(booking)}{room} is pinned to {pin}", booking);
            }
        }
    }
}

namespace Timetabling.Checking.Rules;

/// <summary>No lecture uses a break, or a slot that is blocked for it or for one of its owners.</summary>
internal static class UnavailableRule
{
    public static IEnumerable<Finding> Check(Schedule schedule)
    {
        var week = schedule.Week;
        foreach (var booking in schedule.Bookings)
        {
            if (week.Breaks.Count > 0 && booking.Slots.Count(slot => week.Covers(week.Breaks, booking.Day, slot)) is > 0 and var inBreak)
                yield return Finding.About(RuleKind.Unavailable, $"Lecture {week.Describe(booking)} falls in a break", booking) with { Amount = inBreak };
            if (booking.Lecture.Unavailable.Count == 0)
                continue;
            foreach (var term in schedule.TermsOf(booking))
            {
                if (BlockedSlots(week, booking.Lecture.Unavailable, term, booking) is > 0 and var blocked)
                {
                    var text = $"Lecture {week.Describe(booking)} may not be held then";
                    yield return Finding.About(RuleKind.Unavailable, text, booking) with { Term = term, Amount = blocked };
                }
            }
        }

        foreach (var day in schedule.Days)
        {
            if (day.Owner.Unavailable.Count == 0)
                continue;
            foreach (var booking in day.Bookings)
            {
                if (BlockedSlots(week, day.Owner.Unavailable, day.Term, booking) is > 0 and var blocked)
                    yield return Finding.On(day, RuleKind.Unavailable, blocked, $"is unavailable for {week.Describe(booking)}", booking);
            }
        }
    }

    private static int BlockedSlots(Week week, ValueList<Window> windows, Term term, Booking booking) =>
        booking.Slots.Count(slot => week.Covers(windows, term, booking.Day, slot));
}

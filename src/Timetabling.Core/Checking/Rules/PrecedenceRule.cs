namespace Timetabling.Checking.Rules;

/// <summary>Each lecture starts later in the week than those that it comes after.</summary>
internal static class PrecedenceRule
{
    public static void Check(Schedule schedule, List<Finding> findings)
    {
        foreach (var later in schedule.Bookings)
        {
            foreach (var id in later.Lecture.After)
            {
                if (schedule.BookingOf(id) is { } earlier && !earlier.StartsBefore(later))
                    findings.Add(Report(schedule.Week, earlier, later));
            }
        }
    }

    private static Finding Report(Week week, Booking earlier, Booking later)
    {
        var text = $"Lecture {week.Describe(earlier)} must start before {week.Describe(later)}";
        var advice = $"Move {earlier.Lecture.Id} earlier in the week, or {later.Lecture.Id} later.";
        return Finding.About(RuleKind.Precedence, text, earlier, later) with { Advice = advice };
    }
}

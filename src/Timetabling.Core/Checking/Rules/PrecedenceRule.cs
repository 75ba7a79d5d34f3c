namespace Timetabling.Checking.Rules;

/// <summary>Each lecture starts later in the week than those that it comes after.</summary>
internal static class PrecedenceRule
{
    public static IEnumerable<Finding> Check(Schedule schedule)
    {
        foreach (var later in schedule.Bookings)
        {
            foreach (var id in later.Lecture.After)
            {
                if (schedule.BookingOf(id) is not { } earlier || earlier.Day < later.Day || (earlier.Day == later.Day && earlier.Start < later.Start))
                    continue;
                var text = $"Lecture {schedule.Week.Describe(earlier)} must start before {schedule.Week.Describe(later)}";
                yield return Finding.About(RuleKind.Precedence, text, earlier, later);
            }
        }
    }
}

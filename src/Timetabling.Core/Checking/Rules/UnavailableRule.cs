namespace Timetabling.Checking.Rules;

/// <summary>No lecture uses a break, or a slot that is blocked for it or for one of its owners.</summary>
internal static class UnavailableRule
{
    public static void Check(Schedule schedule, List<Finding> findings)
    {
        var week = schedule.Week;
        foreach (var booking in schedule.Bookings)
        {
            if (week.SlotsCovered(week.Breaks, Term.Unnamed, booking) > 0)
                findings.Add(Report(week, week.Breaks, Term.Unnamed, booking, $"Lecture {week.Describe(booking)} falls in a break"));
            if (booking.Lecture.Unavailable.Count > 0)
                CheckOwnWindows(schedule, booking, findings);
        }

        foreach (var day in schedule.Days)
        {
            if (day.Owner.Unavailable.Count == 0)
                continue;
            foreach (var booking in day.Bookings)
            {
                if (week.SlotsCovered(day.Owner.Unavailable, day.Term, booking) > 0)
                    findings.Add(Report(day, booking));
            }
        }
    }

    private static void CheckOwnWindows(Schedule schedule, Booking booking, List<Finding> findings)
    {
        var (week, windows) = (schedule.Week, booking.Lecture.Unavailable);
        foreach (var term in schedule.TermsOf(booking))
        {
            if (week.SlotsCovered(windows, term, booking) > 0)
                findings.Add(Report(week, windows, term, booking, $"Lecture {week.Describe(booking)} may not be held then"));
        }
    }

    private static Finding Report(DiaryDay day, Booking booking)
    {
        var text = $"{day.Owner.Title} is unavailable for {day.Week.Describe(booking)}";
        var finding = Report(day.Week, day.Owner.Unavailable, day.Term, booking, text) with { Owner = day.Owner };
        return day.Owner is Room ? finding with { Advice = "Give the lecture another room or time." } : finding;
    }

    private static Finding Report(Week week, ValueList<Window> windows, Term term, Booking booking, string text)
    {
        var hit = windows.Where(window => week.SlotsCovered([window], term, booking) > 0).ToList();
        text += $": {Words.List(hit.Select(window => $"{window with { Terms = [] }}"))} {(hit.Count == 1 ? "is" : "are")} blocked";
        return Finding.About(RuleKind.Unavailable, text, booking) with
        {
            Term = term,
            Amount = week.SlotsCovered(windows, term, booking),
            Advice = "Move the lecture to another time.",
        };
    }
}

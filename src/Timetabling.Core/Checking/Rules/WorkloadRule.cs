namespace Timetabling.Checking.Rules;

/// <summary>Nobody is busy for too long in a day, or without a pause.</summary>
internal static class WorkloadRule
{
    public static void Check(Schedule schedule, List<Finding> findings)
    {
        foreach (var day in schedule.Days)
        {
            if (day.Owner is not Attendee attendee)
                continue;
            var busy = day.BusySlots;
            if (busy > attendee.MaxDaily)
                findings.AddRange(CheckDaily(day, attendee.MaxDaily.Value));
            if (busy > attendee.MaxConsecutive)
                findings.AddRange(CheckRuns(day, attendee.MaxConsecutive.Value));
        }
    }

    public static IEnumerable<Finding> CheckDaily(DiaryDay day, int limit)
    {
        var busy = day.BusySlots;
        if (busy <= limit)
            return [];
        var text = $"has {Words.Count(busy, "slot")} on {day.Week.Days[day.Day]} ({Ids(day.Bookings)}), and may have {limit}";
        return [Finding.On(day, RuleKind.MaxDaily, busy - limit, text, day.Bookings) with { Advice = "Move a lecture to another day." }];
    }

    public static IEnumerable<Finding> CheckRuns(DiaryDay day, int limit)
    {
        var findings = new List<Finding>();
        foreach (var run in day.Runs())
        {
            if (run.Length > limit)
                findings.Add(Report(day, run, limit));
        }

        return findings;
    }

    private static Finding Report(DiaryDay day, SlotRun run, int limit)
    {
        var bookings = day.Bookings.FindAll(booking => booking.Start >= run.Start && booking.End <= run.End);
        var text = $"has {Words.Count(run.Length, "slot")} in a row on {day.Week.Days[day.Day]} {day.Week.Hours(run.Start, run.End)} "
            + $"({Ids(bookings)}), and may have {limit}";
        var advice = bookings.Count > 1 ? "Leave a free slot between two of them." : "Split the lecture, or raise the limit.";
        return Finding.On(day, RuleKind.MaxConsecutive, run.Length - limit, text, bookings) with { Advice = advice };
    }

    private static string Ids(List<Booking> bookings) => Words.List(bookings.Select(booking => booking.Lecture.Id));
}

namespace Timetabling.Checking.Rules;

/// <summary>Nobody is busy for too long in a day, or without a pause.</summary>
internal static class WorkloadRule
{
    public static IEnumerable<Finding> Check(Schedule schedule)
    {
        var findings = new List<Finding>();
        foreach (var day in schedule.Days)
        {
            if (day.Owner is Attendee { MaxDaily: { } daily })
                findings.AddRange(CheckDaily(day, daily));
            if (day.Owner is Attendee { MaxConsecutive: { } consecutive })
                findings.AddRange(CheckRuns(day, consecutive));
        }

        return findings;
    }

    public static IEnumerable<Finding> CheckDaily(DiaryDay day, int limit)
    {
        var busy = day.BusySlots;
        if (busy <= limit)
            return [];
        var text = $"has {Words.Count(busy, "slot")} on {day.Week.Days[day.Day]}, and may have {limit}";
        return [Finding.On(day, RuleKind.MaxDaily, busy - limit, text, day.Bookings)];
    }

    public static IEnumerable<Finding> CheckRuns(DiaryDay day, int limit) =>
        day.Runs().Where(run => run.End - run.Start > limit).Select(run => Finding.On(
            day,
            RuleKind.MaxConsecutive,
            run.End - run.Start - limit,
            $"has {Words.Count(run.End - run.Start, "slot")} in a row on {day.Week.Days[day.Day]} {day.Week.Hours(run.Start, run.End)}, "
                + $"and may have {limit}",
            day.Bookings.FindAll(booking => booking.Start >= run.Start && booking.End <= run.End)));
}

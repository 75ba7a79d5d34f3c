namespace Timetabling.Checking.Rules;

/// <summary>People have time to get from one campus to another.</summary>
internal static class TravelRule
{
    public static void Check(Schedule schedule, List<Finding> findings)
    {
        if (schedule.Instance.Travel.Count == 0)
            return;
        Func<string, string, int> slotsBetween = new Routes(schedule.Instance.Travel).SlotsBetween;
        foreach (var day in schedule.Days)
            Check(day, RuleKind.Travel, slotsBetween, findings);
    }

    public static IEnumerable<Finding> Check(DiaryDay day, RuleKind kind, Func<string, string, int> slotsBetween)
    {
        var findings = new List<Finding>();
        Check(day, kind, slotsBetween, findings);
        return findings;
    }

    private static void Check(DiaryDay day, RuleKind kind, Func<string, string, int> slotsBetween, List<Finding> findings)
    {
        var bookings = day.Bookings;
        for (var i = 0; i < bookings.Count; i++)
        {
            for (var j = i + 1; j < bookings.Count; j++)
            {
                var (first, second) = (bookings[i], bookings[j]);
                if (first.Campus is null || second.Campus is null)
                    continue;
                var (gap, needed) = (first.GapTo(second), first.Campus == second.Campus ? 0 : slotsBetween(first.Campus, second.Campus));
                if (gap >= 0 && gap < needed)
                    findings.Add(Report(day, kind, first, second, needed));

                // One gap for all campuses is about the next stay alone, so that a weighted rule charges each change once.
                if (kind == RuleKind.MinCampusGap)
                    break;
            }
        }
    }

    private static Finding Report(DiaryDay day, RuleKind kind, Booking first, Booking second, int needed)
    {
        var gap = first.GapTo(second);
        var text = $"has {Words.Count(gap, "slot")} to get from {day.Week.Describe(first)} on campus {first.Campus} "
            + $"to {day.Week.Describe(second)} on campus {second.Campus}, and needs {needed}";
        return Finding.On(day, kind, needed - gap, text, first, second) with { Advice = "Move them further apart, or on to one campus." };
    }
}

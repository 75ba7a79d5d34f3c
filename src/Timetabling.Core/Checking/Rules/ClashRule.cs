namespace Timetabling.Checking.Rules;

/// <summary>No owner has two lectures at once.</summary>
internal static class ClashRule
{
    public static void Check(Schedule schedule, List<Finding> findings)
    {
        foreach (var day in schedule.Days)
        {
            var bookings = day.Bookings;
            for (var first = 0; first < bookings.Count; first++)
            {
                for (var second = first + 1; second < bookings.Count && bookings[second].Start < bookings[first].End; second++)
                    findings.Add(Report(day, bookings[first], bookings[second]));
            }
        }
    }

    private static Finding Report(DiaryDay day, Booking first, Booking second)
    {
        var (kind, advice) = day.Owner.Kind switch
        {
            OwnerKind.Curriculum => (RuleKind.CurriculumClash, "Move one of them to another time."),
            OwnerKind.Professor => (RuleKind.ProfessorClash, "Give one of them another time or professor."),
            _ => (RuleKind.RoomClash, "Give one of them another room or time."),
        };
        if (first with { Lecture = first.Lecture with { Id = second.Lecture.Id } } == second)
            advice = "The two differ only in their ids, so this looks like a doubled row: if it is, delete one.";
        var overlap = -first.GapTo(second);
        var text = $"has {day.Week.Describe(first)} and {day.Week.Describe(second)} at once, "
            + $"for {day.Week.Hours(second.Start, second.Start + overlap)}";
        return Finding.On(day, kind, overlap, text, first, second) with { Start = second.Start, Advice = advice };
    }
}

namespace Timetabling.Checking.Rules;

/// <summary>No owner has two lectures at once.</summary>
internal static class ClashRule
{
    public static IEnumerable<Finding> Check(Schedule schedule)
    {
        foreach (var day in schedule.Days)
        {
            var bookings = day.Bookings;
            for (var first = 0; first < bookings.Count; first++)
            {
                for (var second = first + 1; second < bookings.Count && bookings[second].Start < bookings[first].End; second++)
                    yield return Clash(day, bookings[first], bookings[second]);
            }
        }
    }

    private static Finding Clash(DiaryDay day, Booking first, Booking second)
    {
        var kind = day.Owner.Kind switch
        {
            OwnerKind.Curriculum => RuleKind.CurriculumClash,
            OwnerKind.Professor => RuleKind.ProfessorClash,
            _ => RuleKind.RoomClash,
        };
        var overlap = -first.GapTo(second);
        var text = $"has {day.Week.Describe(first)} and {day.Week.Describe(second)} at once, "
            + $"for {day.Week.Hours(second.Start, second.Start + overlap)}";
        return Finding.On(day, kind, overlap, text, first, second) with { Start = second.Start };
    }
}

namespace Timetabling.Checking.Rules;

/// <summary>People have time to get from one campus to another.</summary>
internal static class TravelRule
{
    public static IEnumerable<Finding> Check(Schedule schedule)
    {
        var routes = schedule.Instance.Travel;
        return routes.Count == 0 ? [] : schedule.Days.Where(day => day.Bookings.Count > 1).SelectMany(day => Check(day, RuleKind.Travel, SlotsBetween));

        int SlotsBetween(string from, string to) =>
            routes.FirstOrDefault(route => (route.From == from && route.To == to) || (route.From == to && route.To == from))?.Slots ?? 0;
    }

    public static IEnumerable<Finding> Check(DiaryDay day, RuleKind kind, Func<string, string, int> slotsBetween)
    {
        for (var i = 0; i < day.Bookings.Count; i++)
        {
            for (var j = i + 1; j < day.Bookings.Count; j++)
            {
                var (first, second) = (day.Bookings[i], day.Bookings[j]);
                if (first.Campus is null || second.Campus is null || first.Campus == second.Campus)
                    continue;
                var (gap, needed) = (first.GapTo(second), slotsBetween(first.Campus, second.Campus));
                if (gap < 0 || gap >= needed)
                    continue;
                var text = $"has {Words.Count(gap, "slot")} to get from {day.Week.Describe(first)} on campus {first.Campus} "
                    + $"to {day.Week.Describe(second)} on campus {second.Campus}, and needs {needed}";
                yield return Finding.On(day, kind, needed - gap, text, first, second);
            }
        }
    }
}

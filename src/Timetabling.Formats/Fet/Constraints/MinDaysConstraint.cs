namespace Timetabling.Formats.Fet.Constraints;

/// <summary>
/// MinDaysBetweenActivities. Whatever its weight, FET never puts three of its activities on one day, and puts two on one day
/// back to back if it is told to.
/// </summary>
internal static class MinDaysConstraint
{
    public static bool Apply(FetConstraint constraint)
    {
        var (activities, days) = (constraint.Listed(), constraint.Number("MinDays"));
        var isConsecutive = constraint.Element.Flag("Consecutive_If_Same_Day", usual: false);
        if (activities.Count < 2)
            return true;
        ValueList<string> ids = [.. activities.Select(activity => activity.Id)];
        constraint.State(new Rule(RuleKind.MinDaysApart) { Lectures = ids, Limit = days });
        if (constraint.IsHard)
            return true;

        // No three lectures are back to back in every pair, so this rule covers both hard parts.
        if (isConsecutive)
            constraint.Rules.Add(constraint.Element, new Rule(RuleKind.BackToBackIfSameDay) { Lectures = ids });
        return isConsecutive || activities.Count == 2 || AllowTwoADay(constraint, activities);
    }

    /// <summary>A daily limit in slots tells two lectures from three if their lengths are close enough. If not, each three get their own.</summary>
    private static bool AllowTwoADay(FetConstraint constraint, List<FetActivity> activities)
    {
        if (!activities.TrueForAll(one => activities.TrueForAll(other => one == other || one.Attendees.Overlaps(other.Attendees))))
        {
            constraint.Binds = true;
            return constraint.Refuse("(its limit of two a day) on activities that may overlap");
        }

        var lengths = activities.Select(activity => activity.Duration).Order().ToList();
        foreach (var group in lengths.TakeLast(2).Sum() < lengths.Take(3).Sum() ? [activities] : Threes(activities))
        {
            var limit = group.Select(activity => activity.Duration).OrderDescending().Take(2).Sum();
            var curriculum = constraint.Rules.Group(constraint.Element, group);
            constraint.Rules.Add(constraint.Element, new Rule(RuleKind.MaxDaily) { Curricula = [curriculum.Id], Limit = limit });
        }

        return true;
    }

    private static IEnumerable<List<FetActivity>> Threes(List<FetActivity> all) =>
        from third in Enumerable.Range(0, all.Count)
        from second in Enumerable.Range(0, third)
        from first in Enumerable.Range(0, second)
        select new List<FetActivity> { all[first], all[second], all[third] };
}

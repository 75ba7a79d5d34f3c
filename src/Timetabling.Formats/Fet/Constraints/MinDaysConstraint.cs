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
            constraint.Rules.Add(new Rule(RuleKind.BackToBackIfSameDay) { Lectures = ids });
        return isConsecutive || activities.Count == 2 || AllowTwoADay(constraint, activities);
    }

    private static bool AllowTwoADay(FetConstraint constraint, List<FetActivity> activities)
    {
        constraint.School.Spend((long)activities.Count * activities.Count);
        if (!activities.TrueForAll(one => activities.TrueForAll(other => one == other || one.Attendees.Overlaps(other.Attendees))))
        {
            constraint.Binds = true;
            return constraint.Refuse("(its limit of two a day) on activities that may overlap");
        }

        foreach (var (members, slots) in DailyLimits(activities).Where(limit => limit.Members.Count > 2))
        {
            var group = constraint.Rules.Group(members);
            constraint.Rules.Add(new Rule(RuleKind.MaxDaily) { Curricula = [group.Id], Limit = slots });
        }

        return true;
    }

    /// <summary>Limits in slots that allow any two activities on a day and no three: one for each way to be the longest two.</summary>
    private static IEnumerable<(List<FetActivity> Members, int Slots)> DailyLimits(List<FetActivity> activities)
    {
        foreach (var alike in activities.GroupBy(activity => activity.Duration))
        {
            var noLonger = activities.FindAll(activity => activity.Duration <= alike.Key);
            if (alike.Count() > 1)
                yield return (noLonger, 2 * alike.Key);
            foreach (var longer in activities.Except(noLonger))
                yield return ([longer, .. noLonger], longer.Duration + alike.Key);
        }
    }
}

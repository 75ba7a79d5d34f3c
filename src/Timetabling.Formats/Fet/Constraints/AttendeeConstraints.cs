using static Timetabling.RuleKind;

namespace Timetabling.Formats.Fet.Constraints;

/// <summary>The constraints on the week of teachers and students. FET names each by whom it is about, and then by what it limits.</summary>
internal static class AttendeeConstraints
{
    private const string Tagged = "ActivityTag";

    /// <summary>A longer name comes before the one that it starts with.</summary>
    private static readonly string[] Subjects = ["Teachers", "Teacher", "StudentsSet", "Students"];

    private static readonly Dictionary<string, (RuleKind Kind, string Limit)> Kinds = new()
    {
        ["MaxHoursDaily"] = (MaxDaily, "Maximum_Hours_Daily"),
        ["MaxHoursContinuously"] = (MaxConsecutive, "Maximum_Hours_Continuously"),
        [Tagged + "MaxHoursDaily"] = (MaxDaily, "Maximum_Hours_Daily"),
        [Tagged + "MaxHoursContinuously"] = (MaxConsecutive, "Maximum_Hours_Continuously"),
        ["MinHoursDaily"] = (MinDaily, "Minimum_Hours_Daily"),
        ["MaxSpanPerDay"] = (MaxSpan, "Max_Span"),
        ["MaxDaysPerWeek"] = (MaxDays, "Max_Days_Per_Week"),
        ["IntervalMaxDaysPerWeek"] = (MaxDays, "Max_Days_Per_Week"),
        ["MinDaysPerWeek"] = (MinDays, "Minimum_Days_Per_Week"),
        ["MaxGapsPerDay"] = (MaxIdleDaily, "Max_Gaps"),
        ["MaxGapsPerWeek"] = (MaxIdleWeekly, "Max_Gaps"),
        ["EarlyMaxBeginningsAtSecondHour"] = (EarlyStart, "Max_Beginnings_At_Second_Hour"),
        ["MaxBuildingChangesPerDay"] = (MaxCampusChangesDaily, "Max_Building_Changes_Per_Day"),
        ["MaxBuildingChangesPerWeek"] = (MaxCampusChangesWeekly, "Max_Building_Changes_Per_Week"),
        ["MinGapsBetweenBuildingChanges"] = (MinCampusGap, "Min_Gaps_Between_Building_Changes"),
    };

    public static bool Apply(FetConstraint constraint)
    {
        var subject = Array.Find(Subjects, name => constraint.Kind.StartsWith(name, StringComparison.Ordinal));
        var what = constraint.Kind[(subject?.Length ?? 0)..];
        if (subject is null || !Kinds.TryGetValue(what, out var limit))
            return false;
        if (constraint.Element.Flag("Allow_One_Day_Exception_of_Plus_One", usual: false))
            return constraint.Refuse("with an exception for one day");

        var rule = new Rule(limit.Kind) { Limit = constraint.Number(limit.Limit) };
        var attendees = Attendees(constraint, subject);
        constraint.School.Spend(attendees.Count);
        if (what.StartsWith(Tagged, StringComparison.Ordinal))
            StateOnTagged(constraint, rule, attendees);
        else
            State(constraint, what == "IntervalMaxDaysPerWeek" ? rule with { Times = [Interval(constraint)] } : rule, attendees);

        var isTeachers = subject is "Teachers" or "Teacher";
        if (limit.Kind == MinDaily && !constraint.Element.Flag("Allow_Empty_Days", usual: isTeachers))
            State(constraint, new Rule(MinDays) { Limit = constraint.School.Time.Week.Days.Count }, attendees);
        return true;
    }

    private static IReadOnlyCollection<FetOwner> Attendees(FetConstraint constraint, string subject) => subject switch
    {
        "Teachers" => constraint.School.Teachers.Values,
        "Teacher" => constraint.Teacher() is { } teacher ? [teacher] : [],
        "Students" => constraint.School.Students.Curricula,
        _ => constraint.Students()?.Curricula ?? [],
    };

    /// <summary>States the rule on each attendee's activities with the tag. Those who have the same activities share a group.</summary>
    private static void StateOnTagged(FetConstraint constraint, Rule rule, IReadOnlyCollection<FetOwner> attendees)
    {
        var tag = constraint.Tag() ?? "";
        var sharers = attendees
            .Select(attendee => constraint.Attended([attendee]).FindAll(activity => activity.Tags.Contains(tag)))
            .Where(tagged => tagged.Sum(activity => activity.Duration) > rule.Limit)
            .GroupBy(constraint.Rules.Group);
        foreach (var group in sharers)
            constraint.State(rule with { Curricula = [group.Key.Id] }, copies: group.Count());
    }

    /// <summary>The end hour is outside the interval. Without one, the interval runs to the end of the day.</summary>
    private static Window Interval(FetConstraint constraint) => new()
    {
        From = constraint.School.Time.Hour(constraint.Element.Required("Interval_Start_Hour"))?.Start,
        To = constraint.School.Time.Hour(constraint.Element.Optional("Interval_End_Hour"))?.Start,
    };

    private static void State(FetConstraint constraint, Rule rule, IReadOnlyCollection<FetOwner> attendees)
    {
        if (attendees.Count == 0)
            return;
        ValueList<string> ids = [.. attendees.Select(attendee => attendee.Id)];
        constraint.State(attendees.First().Kind == OwnerKind.Professor ? rule with { Professors = ids } : rule with { Curricula = ids });
    }
}

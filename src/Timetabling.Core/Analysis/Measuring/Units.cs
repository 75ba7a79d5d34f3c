using static Timetabling.RuleKind;

namespace Timetabling.Analysis;

/// <summary>Names what a goal or a weighted rule counts.</summary>
internal static class Units
{
    public static string Of(Goal goal) => goal switch
    {
        Goal.CurriculumIdle or Goal.ProfessorIdle => "idle slots",
        Goal.Lunch => "days without lunch",
        Goal.EarlyHours => "early slots",
        Goal.LateHours => "late slots",
        Goal.AvoidedTimes => "avoided slots",
        Goal.TeachingDays => "days beyond the first",
        Goal.SingleLectureDays => "days with one lecture",
        Goal.CampusChanges => "campus changes",
        Goal.RoomStability => "rooms beyond the first",
        Goal.WastedSeats => "tens of empty seats",
        Goal.RoomCapacity => "students without a seat",
        Goal.MinWorkingDays => "missing days",
        Goal.IsolatedLectures => "isolated lectures",
        _ => throw new ArgumentOutOfRangeException(nameof(goal), goal, "The goal has no unit."),
    };

    public static string Of(Rule rule) => (rule.Shape.Subject, rule.Kind) switch
    {
        (RuleSubject.Lecture, _) => "lectures",
        (RuleSubject.EveryPair or RuleSubject.Chain, _) => "pairs of lectures",
        (_, MaxDays or MinDays or FreeBreak) => "days",
        (_, MaxCampusChangesDaily or MaxCampusChangesWeekly) => "campus changes",
        _ => "slots",
    };
}

namespace Timetabling.Checking.Rules;

/// <summary>Every lecture has a day and a start, and ends within the day.</summary>
internal static class UnplacedRule
{
    public static IEnumerable<Finding> Check(Schedule schedule)
    {
        for (var i = 0; i < schedule.BookingOfLecture.Length; i++)
        {
            if (schedule.BookingOfLecture[i] is not null)
                continue;
            var lecture = schedule.Instance.Lectures[i];
            var trouble = schedule.Timetable.Placements[i].IsPlaced ? "runs past the end of the day" : "has no day and start";
            yield return new Finding(RuleKind.Unplaced, $"Lecture {lecture.Label} {trouble}", [lecture]);
        }
    }
}

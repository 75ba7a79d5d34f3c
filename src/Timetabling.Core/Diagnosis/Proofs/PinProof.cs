using Timetabling.Analysis;
using Timetabling.Checking;
using Timetabling.Search;

namespace Timetabling.Diagnosis.Proofs;

/// <summary>The lectures that a pin leaves just one start break a rule among themselves.</summary>
internal static class PinProof
{
    public static IEnumerable<Reason> Find(Survey survey)
    {
        var pinned = new List<int>();
        for (var lecture = 0; lecture < survey.HasTime.Length; lecture++)
        {
            var hasOneStart = survey.ReachOf[lecture].Slots == survey.Problem.Duration[lecture];
            if (hasOneStart && survey.HasTime[lecture] && survey.Instance.Lectures[lecture].Pin is not null)
                pinned.Add(lecture);
        }

        return pinned.Count < 2 ? [] : Check(survey, pinned);
    }

    private static IEnumerable<Reason> Check(Survey survey, List<int> pinned)
    {
        var part = Instance.Create(SubInstance.Of(survey.Instance, [.. pinned]));
        var schedule = new Schedule(new Timetable(part, [.. pinned.Select(lecture => OnlyPlace(survey, lecture))]));
        return ReferenceCheck.Findings(schedule)
            .Where(finding => IsCertain(schedule, finding))
            .Select(finding => Explain(survey.Instance, finding));
    }

    /// <summary>A lecture with a choice of rooms is given none.</summary>
    private static Placement OnlyPlace(Survey survey, int lecture)
    {
        var starts = survey.Problem.Starts[lecture];
        var day = Array.FindIndex(starts, mask => mask != UInt128.Zero);
        var room = survey.TakesRoom(lecture) && survey.Problem.PoolsOf[lecture] is [{ Rooms: [var only] }] ? only : Placement.NoRoom;
        return new Placement(day, Mask<UInt128>.First(starts[day]), room);
    }

    /// <summary>False for what a room that is yet to be chosen could mend.</summary>
    private static bool IsCertain(Schedule schedule, Finding finding) =>
        finding.Kind is not (RuleKind.RoomUnsuitable or RuleKind.InRooms or RuleKind.SameRoom or RuleKind.Pin)
        || finding.Lectures.All(lecture => schedule.BookingOf(lecture.Id)!.Room is not null);

    private static Reason Explain(Instance instance, Finding finding)
    {
        var index = instance.Index;
        var lectures = SubInstance.NeedsWholeWeek(finding.Kind)
            ? index.LecturesOfAttendee[Array.IndexOf(index.Attendees, finding.Owner)]
            : finding.Lectures.Select(lecture => index.Lectures[lecture.Id]);
        var message = $"The pins of {instance.NameLectures(lectures)} cannot be kept. {finding.Text}. Change or remove one of these pins.";
        return instance.Reason(ReasonKind.PinsClash, lectures, message);
    }
}

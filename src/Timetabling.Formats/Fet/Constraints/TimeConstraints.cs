namespace Timetabling.Formats.Fet.Constraints;

/// <summary>Breaks, unavailable times, and the times that activities prefer.</summary>
internal static class TimeConstraints
{
    public static bool Apply(FetConstraint constraint) => constraint.Kind switch
    {
        "BreakTimes" => Block(constraint, "Break_Time", [constraint.Rules.Breaks]),
        "TeacherNotAvailableTimes" => Block(constraint, [constraint.Teacher()]),
        "StudentsSetNotAvailableTimes" => Block(constraint, [.. constraint.Students()?.Curricula ?? []]),
        "RoomNotAvailableTimes" => BlockRoom(constraint),
        "ActivityPreferredStartingTime" => PreferStart(constraint),
        "ActivityPreferredStartingTimes" => Prefer(constraint, RuleKind.StartsWithin, constraint.Named("Activity_Id")),
        "ActivityPreferredTimeSlots" => Prefer(constraint, RuleKind.SlotsWithin, constraint.Named("Activity_Id")),
        "ActivitiesPreferredStartingTimes" or "SubactivitiesPreferredStartingTimes" =>
            Prefer(constraint, RuleKind.StartsWithin, constraint.Filtered()),
        "ActivitiesPreferredTimeSlots" or "SubactivitiesPreferredTimeSlots" =>
            Prefer(constraint, RuleKind.SlotsWithin, constraint.Filtered()),
        _ => false,
    };

    private static bool BlockRoom(FetConstraint constraint)
    {
        if (constraint.Element.Required("Room") is not { } name || !name.TryFind(constraint.School.Rooms, "room", out var room))
            return Block(constraint, []);
        return room is null ? constraint.Refuse(RoomConstraints.WithVirtualRoom) : Block(constraint, [room]);
    }

    private static bool Block(FetConstraint constraint, FetOwner?[] owners) =>
        Block(constraint, "Not_Available_Time", [.. owners.OfType<FetOwner>().Select(owner => owner.Unavailable)]);

    private static bool Block(FetConstraint constraint, string field, List<Window>[] lists)
    {
        if (!constraint.IsHard)
            return false;
        var windows = constraint.School.Time.Windows(constraint.Element.All(field));
        constraint.School.Spend((windows.Count + 1L) * lists.Length);
        foreach (var list in lists)
            list.AddRange(windows);
        return true;
    }

    private static bool PreferStart(FetConstraint constraint)
    {
        var time = constraint.School.Time;
        var day = time.Day(constraint.Element.Optional("Preferred_Day", "Day"));
        var hour = time.Hour(constraint.Element.Optional("Preferred_Hour", "Hour"));
        var window = new Window { Day = day, From = hour?.Start, To = hour?.End };
        foreach (var activity in constraint.Named("Activity_Id"))
        {
            if (constraint.IsHard && activity.Pin is null)
                activity.Pin = new Pin { Day = day, Start = hour?.Start };
            else
                constraint.State(new Rule(RuleKind.StartsWithin) { Lectures = [activity.Id], Times = [window] });
        }

        return true;
    }

    private static bool Prefer(FetConstraint constraint, RuleKind kind, List<FetActivity> activities)
    {
        var field = kind == RuleKind.StartsWithin ? "Preferred_Starting_Time" : "Preferred_Time_Slot";
        var times = constraint.School.Time.Windows(constraint.Element.All(field));
        if (times.Count == 0 && !constraint.IsHard)
            return constraint.Refuse("with no times");
        if (times.Count == 0)
            activities.ForEach(activity => activity.HasNoTime = true);
        else if (activities.Count > 0)
            constraint.State(new Rule(kind) { Lectures = [.. activities.Select(activity => activity.Id)], Times = times });
        return true;
    }
}

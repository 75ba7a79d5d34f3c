using static Timetabling.RuleKind;

namespace Timetabling.Formats.Fet.Constraints;

/// <summary>The constraints between activities.</summary>
internal static class PairConstraints
{
    public const string OneRoomKind = "ActivitiesOccupyMaxDifferentRooms";

    private static readonly string[] Two = ["First_Activity_Id", "Second_Activity_Id"];

    public static bool Apply(FetConstraint constraint) => constraint.Kind switch
    {
        "ActivitiesSameStartingTime" => Tie(constraint, SameStart, constraint.Listed()),
        "ActivitiesSameStartingDay" => Tie(constraint, SameDay, constraint.Listed()),
        "ActivitiesSameStartingHour" => Tie(constraint, SameHour, constraint.Listed()),
        "ActivitiesNotOverlapping" => Tie(constraint, NotOverlapping, constraint.Listed()),
        "MaxDaysBetweenActivities" => Tie(constraint, MaxDaysApart, constraint.Listed(), constraint.Number("MaxDays")),
        "MinGapsBetweenActivities" => Tie(constraint, MinGap, constraint.Listed(), constraint.Number("MinGaps")),
        "TwoActivitiesConsecutive" => Tie(constraint, BackToBackInOrder, constraint.Named(Two)),
        "TwoActivitiesGrouped" => Tie(constraint, BackToBack, constraint.Named(Two)),
        "TwoActivitiesOrdered" => Tie(constraint, InOrder, constraint.Named(Two)),
        "TwoActivitiesOrderedIfSameDay" => Tie(constraint, InOrderIfSameDay, constraint.Named(Two)),
        "MinDaysBetweenActivities" => MinDaysConstraint.Apply(constraint),
        "ThreeActivitiesGrouped" => GroupThree(constraint),
        "ActivityEndsStudentsDay" => EndDay(constraint, constraint.Named("Activity_Id")),
        "ActivitiesEndStudentsDay" => EndDay(constraint, constraint.Filtered()),
        "ActivityTagsNotOverlapping" => SeparateTags(constraint),
        OneRoomKind => ShareRoom(constraint),
        _ => false,
    };

    private static bool Tie(FetConstraint constraint, RuleKind kind, List<FetActivity> activities, int? limit = null)
    {
        if (activities.Count > 1)
            constraint.State(new Rule(kind) { Lectures = [.. activities.Select(activity => activity.Id)], Limit = limit });
        return true;
    }

    /// <summary>One day and no idle slot, for a group of the three. FET drops the constraint if one of them is inactive.</summary>
    private static bool GroupThree(FetConstraint constraint)
    {
        if (!constraint.IsHard)
            return false;
        if (constraint.Named([.. Two, "Third_Activity_Id"]) is not { Count: 3 } three)
            return true;
        var group = constraint.Rules.Group(three);
        constraint.State(new Rule(MaxDays) { Curricula = [group.Id], Limit = 1 });
        constraint.State(new Rule(MaxIdleDaily) { Curricula = [group.Id], Limit = 0 });

        // The group implies this, but a search keeps a rule between two lectures more easily.
        return Tie(constraint, SameDay, three);
    }

    private static bool EndDay(FetConstraint constraint, List<FetActivity> activities)
    {
        foreach (var last in activities)
        {
            foreach (var other in constraint.Attended(last.Sets.SelectMany(set => set.Curricula)).Where(other => other != last))
                Tie(constraint, InOrderIfSameDay, [other, last]);
        }

        return true;
    }

    private static bool SeparateTags(FetConstraint constraint)
    {
        var known = constraint.School.Tags;
        var tags = constraint.Element.All("Activity_Tag").Where(tag => tag.TryFind(known, "tag", out _)).Select(tag => known[tag.Text]);
        var earlier = new List<FetActivity>();
        foreach (var tagged in tags.Distinct())
        {
            constraint.School.Spend((long)earlier.Count * tagged.Count);
            foreach (var activity in tagged)
            {
                foreach (var other in earlier.Where(other => !other.Attendees.Overlaps(activity.Attendees)))
                    Tie(constraint, NotOverlapping, [other, activity]);
            }

            earlier.AddRange(tagged);
        }

        return true;
    }

    /// <summary>FET counts only the activities that have a room, so this needs every room constraint to have been read.</summary>
    private static bool ShareRoom(FetConstraint constraint)
    {
        var activities = constraint.Listed().FindAll(activity => activity.Rooms.MayHaveRoom);
        var most = constraint.Number("Max_Number_of_Different_Rooms");
        if (most >= activities.Count)
            return true;
        if (most != 1)
            return constraint.Refuse("with more than one room");
        return activities.TrueForAll(activity => activity.Rooms.NeedsRoom)
            ? Tie(constraint, SameRoom, activities)
            : constraint.Refuse("on activities whose room is optional");
    }
}

namespace Timetabling.Formats.Fet.Constraints;

/// <summary>Preferred rooms and home rooms. <see cref="RoomWishes"/> says how they combine.</summary>
internal static class RoomConstraints
{
    public const string WithVirtualRoom = "with a virtual room";

    public static bool Apply(FetConstraint constraint) => constraint.Kind switch
    {
        "ActivityPreferredRoom" or "ActivityPreferredRooms" => Wish(constraint, constraint.Named("Activity_Id")),
        "SubjectPreferredRoom" or "SubjectPreferredRooms" => Wish(constraint, constraint.OfSubject()),
        "ActivityTagPreferredRoom" or "ActivityTagPreferredRooms" =>
            Wish(constraint, constraint.Tag() is { } tag ? constraint.School.Tags[tag] : null),
        "SubjectActivityTagPreferredRoom" or "SubjectActivityTagPreferredRooms" => Wish(constraint, OfSubjectAndTag(constraint)),
        "TeacherHomeRoom" or "TeacherHomeRooms" =>
            Wish(constraint, constraint.Teacher()?.Activities.FindAll(activity => activity.Teachers.Count == 1), isHome: true),
        "StudentsSetHomeRoom" or "StudentsSetHomeRooms" => Wish(constraint, OfSetAlone(constraint), isHome: true),
        _ => false,
    };

    private static List<FetActivity>? OfSubjectAndTag(FetConstraint constraint) =>
        (constraint.OfSubject(), constraint.Tag()) is (not null, not null) ? constraint.Filtered() : null;

    /// <summary>A home room is only for activities of that very set: not of its parts, and not with others.</summary>
    private static List<FetActivity>? OfSetAlone(FetConstraint constraint) => constraint.Students() is { } set
        ? constraint.Attended(set.Curricula.Take(1)).FindAll(activity => activity.Sets is [var only] && only == set)
        : null;

    private static bool Wish(FetConstraint constraint, List<FetActivity>? activities, bool isHome = false)
    {
        var (known, names) = (constraint.School.Rooms, constraint.Element.All("Room", "Preferred_Room"));
        if (names.Count == 0)
            constraint.Element.Reject(null, "The constraint names no room.", "Add a room, or remove the constraint.");
        var rooms = names.Where(name => name.TryFind(known, "room", out _)).Select(name => name.Text).Distinct().ToList();
        if (rooms.Exists(room => known[room] is null))
            return constraint.Refuse(WithVirtualRoom);
        if (rooms.Count == 0 || activities is null)
            return true;

        constraint.School.Spend((activities.Count + 1L) * rooms.Count);
        var wish = new RoomWish([.. rooms], constraint.Weight);
        foreach (var activity in activities)
            (isHome ? activity.Rooms.Homes : activity.Rooms.Preferred).Add(wish);
        return true;
    }
}

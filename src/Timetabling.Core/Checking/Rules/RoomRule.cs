namespace Timetabling.Checking.Rules;

/// <summary>Every lecture that needs a room has one that suits it.</summary>
internal static class RoomRule
{
    public static void Check(Schedule schedule, List<Finding> findings)
    {
        foreach (var booking in schedule.Bookings)
        {
            if (booking.Room is { } room ? !Suits(schedule.Instance, booking.Lecture, room) : booking.Lecture.NeedsRoom)
                findings.Add(Report(schedule.Instance, booking));
        }
    }

    public static bool Suits(Instance instance, Lecture lecture, Room room) =>
        IsOnCampus(lecture, room) && IsOfType(lecture, room) && MissingSeats(instance, lecture, room) == 0
        && IsListed(lecture, room) && HasFeatures(lecture, room);

    /// <summary>Why the room does not suit the lecture, in words that follow "it". Null if it does.</summary>
    private static string? Objection(Instance instance, Lecture lecture, Room room) =>
        !IsOnCampus(lecture, room) ? $"is not on campus {lecture.Campus}"
        : !IsOfType(lecture, room) ? $"is not of type {lecture.RoomType}"
        : MissingSeats(instance, lecture, room) > 0
            ? $"has {Words.Count(room.Capacity ?? 0, "seat")} for {Words.Count(lecture.Students ?? 0, "student")}"
        : !IsListed(lecture, room) ? $"is not among the lecture's rooms ({Words.List(lecture.Rooms)})"
        : !HasFeatures(lecture, room) ? $"lacks {Words.List(lecture.Features.Except(room.Features))}"
        : null;

    private static bool IsOnCampus(Lecture lecture, Room room) => lecture.Campus is null || lecture.Campus == room.Campus;

    private static bool IsOfType(Lecture lecture, Room room) => lecture.RoomType is null || lecture.RoomType == room.Type;

    private static int MissingSeats(Instance instance, Lecture lecture, Room room) =>
        instance.Goals.SoftCapacity ? 0 : Math.Max(0, (lecture.Students - room.Capacity) ?? 0);

    private static bool IsListed(Lecture lecture, Room room) => lecture.Rooms.Count == 0 || lecture.Rooms.Contains(room.Id);

    private static bool HasFeatures(Lecture lecture, Room room) =>
        lecture.Features.Count == 0 || lecture.Features.All(room.Features.Contains);

    private static Finding Report(Instance instance, Booking booking)
    {
        var described = instance.Week.Describe(booking);
        if (booking.Room is not { } room)
            return Finding.About(RuleKind.RoomUnsuitable, $"Lecture {described} has no room", booking) with { Advice = "Give it one." };
        var text = $"Room {room.Label} does not suit {described}: it {Objection(instance, booking.Lecture, room)}";
        return Finding.About(RuleKind.RoomUnsuitable, text, booking) with
        {
            Owner = room,
            Amount = Math.Max(1, MissingSeats(instance, booking.Lecture, room)),
            Advice = "Give the lecture another room.",
        };
    }
}

namespace Timetabling.Checking.Rules;

/// <summary>Every lecture that needs a room has one that suits it.</summary>
internal static class RoomRule
{
    public static IEnumerable<Finding> Check(Schedule schedule)
    {
        foreach (var booking in schedule.Bookings)
        {
            if (booking.Room is not { } room)
            {
                if (booking.Lecture.NeedsRoom)
                    yield return Finding.About(RuleKind.RoomUnsuitable, $"Lecture {schedule.Week.Describe(booking)} has no room", booking);
            }
            else if (Objection(schedule.Instance, booking.Lecture, room) is { } objection)
            {
                var text = $"Room {room.Label} does not suit {schedule.Week.Describe(booking)}: it {objection}";
                yield return Finding.About(RuleKind.RoomUnsuitable, text, booking) with { Owner = room };
            }
        }
    }

    /// <summary>Why the room does not suit the lecture, in words that follow "it". Null if it does.</summary>
    public static string? Objection(Instance instance, Lecture lecture, Room room)
    {
        if (lecture.Campus is not null && lecture.Campus != room.Campus)
            return $"is not on campus {lecture.Campus}";
        if (lecture.RoomType is not null && lecture.RoomType != room.Type)
            return $"is not of type {lecture.RoomType}";
        if (lecture.Students > room.Capacity && !instance.Goals.SoftCapacity)
            return $"has {Words.Count(room.Capacity.GetValueOrDefault(), "seat")} for {Words.Count(lecture.Students.GetValueOrDefault(), "student")}";
        if (lecture.Rooms.Count > 0 && !lecture.Rooms.Contains(room.Id))
            return $"is not among the lecture's rooms ({Words.List(lecture.Rooms)})";
        if (lecture.Features.Count > 0 && lecture.Features.Except(room.Features).ToList() is { Count: > 0 } missing)
            return $"lacks {Words.List(missing)}";
        return null;
    }
}

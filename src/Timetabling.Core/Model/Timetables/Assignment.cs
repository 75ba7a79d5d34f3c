namespace Timetabling;

/// <summary>One lecture of a timetable as a flat row of invariant text. Lists are joined by semicolons.</summary>
public sealed record Assignment
{
    internal Assignment(Instance instance, int index, Placement placement)
    {
        var lecture = instance.Lectures[index];
        var room = placement.Room == Placement.NoRoom ? null : instance.Rooms[placement.Room];
        Lecture = lecture.Id;
        Room = room?.Id ?? "";
        Course = lecture.Course ?? "";
        Terms = lecture.Terms.Count > 0 ? string.Join(';', lecture.Terms) : string.Join(';', instance.Terms);
        Campus = (room is null ? lecture.Campus : room.Campus) ?? "";
        Professors = string.Join(';', lecture.Professors);
        Curricula = string.Join(';', lecture.Curricula);
        Name = lecture.Name ?? "";
        if (!placement.IsPlaced)
            return;

        var slots = instance.Week.Slots;
        Day = instance.Week.Days[placement.Day];
        Start = slots[placement.Start].Start.ToString();
        End = slots[Math.Min(placement.Start + lecture.Duration, slots.Count) - 1].End.ToString();
        Slot = placement.Start + 1;
    }

    public string Lecture { get; }

    /// <summary>Empty for an unplaced lecture, like <see cref="Start"/> and <see cref="End"/>.</summary>
    public string Day { get; } = "";

    public string Start { get; } = "";

    public string End { get; } = "";

    public string Room { get; }

    /// <summary>The first slot, counted from 1.</summary>
    public int? Slot { get; }

    public string Course { get; }

    public string Terms { get; }

    public string Campus { get; }

    public string Professors { get; }

    public string Curricula { get; }

    public string Name { get; }
}

namespace Timetabling.Formats.Fet;

/// <summary>An activity while the constraints about it are still being read. It becomes one lecture.</summary>
internal sealed class FetActivity(FetElement source, string id, int duration)
{
    public string Id => id;

    public int Duration => duration;

    public required bool IsActive { get; init; }

    /// <summary>Its place among the parts of a split activity, from 1.</summary>
    public required int Component { get; init; }

    public required string? Subject { get; init; }

    public required HashSet<string> Tags { get; init; }

    public required List<FetOwner> Teachers { get; init; }

    public required List<StudentSet> Sets { get; init; }

    public required int Students { get; init; }

    /// <summary>Its curricula, its teachers, and the groups that constraints have put it in.</summary>
    public HashSet<FetOwner> Attendees { get; } = [];

    public Pin? Pin { get; set; }

    public bool HasNoTime { get; set; }

    public RoomWishes Rooms { get; } = new();

    public Lecture Finish()
    {
        var allowed = Rooms.Allowed();
        if (allowed is { Count: 0 })
            source.Reject(id, "has no room that all its room constraints allow.", "Widen or remove one of them.");
        return new Lecture(id, duration)
        {
            Course = Subject,
            Curricula = [.. Attendees.Where(owner => owner.Kind == OwnerKind.Curriculum).Select(owner => owner.Id)],
            Professors = [.. Teachers.Select(teacher => teacher.Id)],
            Students = Students > 0 ? Students : null,
            NeedsRoom = Rooms.NeedsRoom,
            Rooms = [.. allowed ?? []],
            Pin = Pin,
            Unavailable = HasNoTime ? [new Window()] : [],
        };
    }
}

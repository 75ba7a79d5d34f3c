namespace Timetabling;

/// <summary>One lecture that differs between two timetables, as a flat row. Lists are joined by semicolons.</summary>
public sealed record LectureChange
{
    internal LectureChange(ChangeKind change, Assignment? before, Assignment? after, string message)
    {
        var latest = after ?? before!;
        (Change, Lecture, Course, Name, Terms, Message) = (change, latest.Lecture, latest.Course, latest.Name, latest.Terms, message);
        if (before is not null)
            (FromDay, FromStart, FromEnd, FromRoom) = (before.Day, before.Start, before.End, before.Room);
        if (after is not null)
            (ToDay, ToStart, ToEnd, ToRoom) = (after.Day, after.Start, after.End, after.Room);
    }

    public ChangeKind Change { get; }

    public string Lecture { get; }

    public string FromDay { get; } = "";

    public string FromStart { get; } = "";

    public string FromEnd { get; } = "";

    public string FromRoom { get; } = "";

    public string ToDay { get; } = "";

    public string ToStart { get; } = "";

    public string ToEnd { get; } = "";

    public string ToRoom { get; } = "";

    /// <summary>The professors who must be told: those of the lecture in either timetable.</summary>
    public string Professors => string.Join(';', Told.OfType<Professor>());

    /// <summary>The curricula that must be told: those of the lecture in either timetable.</summary>
    public string Curricula => string.Join(';', Told.OfType<Curriculum>());

    public string Course { get; }

    public string Name { get; }

    public string Terms { get; }

    public string Message { get; }

    internal ValueList<Attendee> Told { get; init; } = [];

    public override string ToString() => Message;
}

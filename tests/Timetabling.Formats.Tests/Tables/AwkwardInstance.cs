namespace Timetabling.Tests.Tables;

/// <summary>An instance with every field of the model in use, in which everything bears names that spreadsheets spoil.</summary>
internal static class AwkwardInstance
{
    public static readonly string[] Names =
    [
        "007", "7", "'t Hooft", "=1+1", "'=1", "-", "+1", "@a", "a;b", "a, b", "a", "b", " a", "a ", "\"a\"", "5\" disk", "1-2",
        "1:30", "1,3", "1E5", "TRUE", "NULL", "none", "#N/A", "two\nlines", "two\r\nlines", "tab\there", "bell\a", "_x0041_",
        "<b>&amp;", "Zoë 😀", "in", "Id", "every day", "Mon-Fri", "Mon", "Monday", "09:00-10:00",
    ];

    public static InstanceDefinition Definition { get; } = new(new Week([.. Names], [Slot(8, 50), Slot(9, 60), Slot(10, 60), Slot(23, 60)])
    {
        Breaks = [new Window { From = new(10, 0), To = new(10, 30) }],
    })
    {
        Name = " =Spring; 2027",
        TimeZone = "Europe/Lisbon",
        Terms = [.. Names.Select(id => new Term(id) { Name = id, Start = new(1899, 2, 15), End = new(2027, 4, 3), EveryWeeks = 2 })],
        Holidays = [.. Names.Select(name => new Holiday(new(2027, 3, 4), new(2027, 4, 3)) { Name = name })],
        Travel = [.. Names.Skip(1).Select((campus, slots) => new Travel(Names[0], campus, slots))],
        Rooms = [.. Names.Select(Room)],
        Professors = [.. Names.Select(id => new Professor(id) { Name = id, MaxDaily = 0, MaxConsecutive = 1, Unavailable = Times(id) })],
        Curricula = [.. Names.Select(id => new Curriculum(id) { Degree = id, Year = -1, MaxDaily = 1_000_000, Avoid = Times(id) })],
        Courses = [.. Names.Select(id => new Course(id) { Name = id, MinDays = 2 })],
        Lectures = [.. Names.Select(Lecture)],
        Rules =
        [
            .. Names.Select(id => new Rule(RuleKind.FreeBreak) { Limit = 1, Professors = [id], Times = [new() { Day = id }] }),
            new Rule(RuleKind.InRooms) { Weight = 0, Lectures = [.. Names], Rooms = [.. Names] },
        ],
        Goals = Goals.None.With(Goal.Lunch, 7) with
        {
            LunchFrom = new(12, 0),
            LunchTo = new(24, 0),
            LunchMinutes = 45,
            EarlyBefore = new(0, 0),
            LateAfter = new(19, 15),
            SoftCapacity = true,
        },
    };

    private static Slot Slot(int hour, int minutes) => new(new(hour, 0), new(hour, minutes));

    private static Room Room(string id) =>
        new(id) { Name = "", Campus = id, Type = id, Capacity = 1000, Features = [.. Names], Unavailable = Times(id) };

    private static ValueList<Window> Times(string name) =>
    [
        new Window(),
        new Window { Day = name },
        new Window { From = new(0, 0), Terms = [name] },
        new Window { Day = name, To = new(24, 0) },
        new Window { Day = name, From = new(9, 0), To = new(10, 0), Terms = [.. Names] },
    ];

    private static Lecture Lecture(string id, int position) => new(id, 1 + (position % 2))
    {
        Name = id,
        Course = id,
        Terms = [id],
        Curricula = [id],
        Professors = [.. Names],
        NeedsRoom = position % 3 > 0,
        Campus = id,
        RoomType = id,
        Students = position,
        Rooms = [id],
        Features = [id],
        After = [.. Names[..position]],
        DifferentDay = [Names[(position + 1) % Names.Length]],
        Pin = new Pin { Day = id, Start = new(9, 0), Room = id },
        Unavailable = Times(id),
        Avoid = Times(id),
    };
}

namespace Timetabling;

/// <summary>The parts of an instance, not yet checked.</summary>
internal sealed record InstanceDefinition(Week Week)
{
    public string Name { get; init; } = "";

    public string? TimeZone { get; init; }

    public ValueList<Term> Terms { get; init; } = [];

    public ValueList<Holiday> Holidays { get; init; } = [];

    public ValueList<Travel> Travel { get; init; } = [];

    public ValueList<Room> Rooms { get; init; } = [];

    public ValueList<Professor> Professors { get; init; } = [];

    public ValueList<Curriculum> Curricula { get; init; } = [];

    public ValueList<Course> Courses { get; init; } = [];

    public ValueList<Lecture> Lectures { get; init; } = [];

    public ValueList<Rule> Rules { get; init; } = [];

    public Goals Goals { get; init; } = Goals.Default;
}

namespace Timetabling.Generation;

/// <summary>A type of room, and the sizes that it is built in.</summary>
/// <param name="Letter">Marks the ids of its rooms.</param>
/// <param name="Feature">What all its rooms have, and its lectures ask for.</param>
internal sealed record RoomStyle(string Type, char Letter, int[] Sizes, string? Feature = null)
{
    public static readonly RoomStyle Hall = new("Lecture hall", 'H', [120, 240]);
    public static readonly RoomStyle Classroom = new("Classroom", 'C', [40, 50]);
    public static readonly RoomStyle Laboratory = new("Laboratory", 'L', [40], "Workbenches");
}

namespace Timetabling;

/// <summary>Where one lecture is: positions in the instance's days, slots and rooms.</summary>
internal readonly record struct Placement(int Day, int Start, int Room)
{
    public const int NoRoom = -1;

    public static Placement Unplaced => new(-1, -1, NoRoom);

    public bool IsPlaced => Day >= 0;

    public bool HasTimeOf(Placement other) => Day == other.Day && Start == other.Start;
}

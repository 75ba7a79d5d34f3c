namespace Timetabling.Search;

/// <summary>The rooms of one campus that suit a lecture, the smallest first. Lectures with the same rooms share one object.</summary>
/// <param name="id">Counts the problem's pools from zero.</param>
/// <param name="rooms">Just <see cref="Placement.NoRoom"/> for a lecture that is held without one.</param>
internal sealed class RoomPool(int id, int campus, int[] rooms)
{
    public int Id { get; } = id;

    public int Campus { get; } = campus;

    public int[] Rooms { get; } = rooms;

    public bool IsRoomless => Rooms[0] == Placement.NoRoom;
}

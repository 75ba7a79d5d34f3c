using System.Runtime.CompilerServices;

namespace Timetabling.Search;

/// <summary>The rooms of one campus that suit a lecture, the smallest first. Lectures with the same rooms share one object.</summary>
/// <param name="id">Counts the problem's pools from zero.</param>
/// <param name="rooms">Just <see cref="Placement.NoRoom"/> for a lecture that is held without one.</param>
internal sealed class RoomPool(int id, int campus, int[] rooms)
{
    private readonly ulong[] members = Members(rooms);

    public int Id { get; } = id;

    public int Campus { get; } = campus;

    public int[] Rooms { get; } = rooms;

    public bool IsRoomless => Rooms[0] == Placement.NoRoom;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(int room) => (room + 1) >> 6 < members.Length && ((members[(room + 1) >> 6] >> (room + 1)) & 1) != 0;

    /// <summary>A bit for each room, after one for having none.</summary>
    private static ulong[] Members(int[] rooms)
    {
        var bits = new ulong[((rooms.Max() + 1) >> 6) + 1];
        foreach (var room in rooms)
            bits[(room + 1) >> 6] |= 1UL << (room + 1);
        return bits;
    }
}

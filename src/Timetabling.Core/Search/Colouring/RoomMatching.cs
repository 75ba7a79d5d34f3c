using System.Numerics;
using System.Runtime.CompilerServices;

namespace Timetabling.Search.Colouring;

/// <summary>The lectures of each time, matched to rooms. A newcomer may shift the others along an augmenting path.</summary>
internal sealed class RoomMatching(ConflictGraph graph)
{
    private const int None = -1;

    private const int RoomsPerTime = 64;

    private readonly ulong[] roomsOf = graph.RoomsOf;
    private readonly ulong[] open = graph.OpenRooms;
    private readonly ulong[] taken = new ulong[graph.Times];
    private readonly int[] holders = new int[graph.Times * RoomsPerTime];
    private readonly int[] cameFrom = new int[RoomsPerTime];

    public int[] TimeOf { get; } = [.. graph.RoomsOf.Select(_ => None)];

    public int[] RoomOf { get; } = new int[graph.RoomsOf.Length];

    public ulong Taken(int time) => taken[time];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Holder(int time, int room) => holders[(time * RoomsPerTime) + room];

    /// <summary>Whether the lecture can join a time.</summary>
    /// <param name="vacated">Rooms to count as free.</param>
    /// <param name="reached">If it cannot, the rooms of which any one would do, were its holder to leave.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Admits(int lecture, int time, ulong vacated, out ulong reached)
    {
        var (usable, free) = (open[time], ~taken[time] | vacated);
        reached = roomsOf[lecture] & usable;
        for (var queue = reached; queue != 0 && (reached & free) == 0;)
        {
            var further = roomsOf[Holder(time, BitOperations.TrailingZeroCount(queue))] & usable & ~reached;
            (reached, queue) = (reached | further, (queue & (queue - 1)) | further);
        }

        return (reached & free) != 0;
    }

    /// <summary>Adds a lecture that the time admits.</summary>
    public void Add(int lecture, int time)
    {
        var (reached, last) = (0UL, None);
        for (var (queue, mover) = (0UL, lecture); (reached & ~taken[time]) == 0; mover = Holder(time, last))
        {
            var further = roomsOf[mover] & open[time] & ~reached;
            for (var rest = further; rest != 0; rest &= rest - 1)
                cameFrom[BitOperations.TrailingZeroCount(rest)] = last;
            (reached, queue) = (reached | further, queue | further);
            last = BitOperations.TrailingZeroCount(queue);
            queue &= queue - 1;
        }

        var room = BitOperations.TrailingZeroCount(reached & ~taken[time]);
        taken[time] |= 1UL << room;
        for (; cameFrom[room] != None; room = cameFrom[room])
            Seat(Holder(time, cameFrom[room]), time, room);
        Seat(lecture, time, room);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Remove(int lecture)
    {
        taken[TimeOf[lecture]] &= ~(1UL << RoomOf[lecture]);
        TimeOf[lecture] = None;
    }

    private void Seat(int lecture, int time, int room) =>
        (holders[(time * RoomsPerTime) + room], TimeOf[lecture], RoomOf[lecture]) = (lecture, time, room);
}

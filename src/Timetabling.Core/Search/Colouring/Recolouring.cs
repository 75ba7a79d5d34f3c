using System.Numerics;
using System.Runtime.CompilerServices;

namespace Timetabling.Search.Colouring;

/// <summary>A timetable in which every lecture has a time and a room but attendees may clash, and the moves that change it.</summary>
internal sealed class Recolouring
{
    private const int SeatingTriesPerLecture = 200;

    private readonly ConflictGraph graph;
    private readonly SplitMix random;
    private readonly int[] partners = new int[64];

    public Recolouring(ConflictGraph graph, SplitMix random)
    {
        (this.graph, this.random) = (graph, random);
        Rooms = new RoomMatching(graph);
        Clashes = new ClashTable(graph, Rooms.TimeOf);
    }

    public RoomMatching Rooms { get; }

    public ClashTable Clashes { get; }

    /// <summary>Gives every lecture a time and a room, whatever clashes. False if the rooms do not seem to suffice.</summary>
    public bool TrySeatAll()
    {
        var waiting = new Stack<int>(Enumerable.Range(0, Rooms.TimeOf.Length));
        for (var tries = SeatingTriesPerLecture * waiting.Count; tries > 0 && waiting.TryPop(out var lecture); tries--)
        {
            int[] times = [.. Enumerable.Range(0, graph.Times).Where(time => graph.Allows(lecture, time))];
            if (times.Length == 0)
                return false;
            random.Shuffle<int>(times);
            var time = times.FirstOrDefault(time => Rooms.Admits(lecture, time, 0, out _), times[0]);
            if (!Rooms.Admits(lecture, time, 0, out var reached))
            {
                waiting.Push(Rooms.Holder(time, random.PickSlot(reached)));
                Rooms.Remove(waiting.Peek());
            }

            Rooms.Add(lecture, time);
        }

        for (var lecture = 0; lecture < Rooms.TimeOf.Length && waiting.Count == 0; lecture++)
            Clashes.Add(lecture, Rooms.TimeOf[lecture]);
        return waiting.Count == 0;
    }

    /// <summary>Moves the lecture, or swaps it with another, if a draw finds a way that adds no more weight than the allowance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void TryMove(int lecture, int allowance)
    {
        var (from, block) = (Rooms.TimeOf[lecture], graph.Blocks == 1 ? 0 : random.Next(graph.Blocks));
        var now = Clashes.At(lecture, from);

        // A swap can win back one clash: that with the partner.
        var slack = random.Next(4) == 0 ? ClashTable.Unit : 0;
        var times = Clashes.TimesWithin(lecture, block, now + allowance + slack) & graph.AllowedTimes[(lecture * graph.Blocks) + block];
        if (block == from / ConflictGraph.TimesPerBlock)
            times &= ~(1UL << from);
        if (times == 0)
            return;

        var to = (block * ConflictGraph.TimesPerBlock) + random.PickSlot(times);
        allowance -= Clashes.At(lecture, to) - now;
        if (!Rooms.Admits(lecture, to, 0, out var reached))
        {
            TrySwap(lecture, from, to, reached, allowance);
        }
        else if (allowance < 0)
        {
            TrySwap(lecture, from, to, Rooms.Taken(to), allowance);
        }
        else
        {
            Rooms.Remove(lecture);
            Settle(lecture, from, to);
        }
    }

    private void TrySwap(int lecture, int from, int to, ulong rooms, int allowance)
    {
        var count = 0;
        for (; rooms != 0; rooms &= rooms - 1)
        {
            var other = partners[count] = Rooms.Holder(to, BitOperations.TrailingZeroCount(rooms));
            count += Clashes.At(other, from) - Clashes.At(other, to) - (2 * Clashes.Edge(lecture, other)) <= allowance ? 1 : 0;
        }

        if (count == 0)
            return;
        var partner = partners[random.Next(count)];
        if (!graph.Allows(partner, from) || !Rooms.Admits(partner, from, 1UL << Rooms.RoomOf[lecture], out _))
            return;

        Rooms.Remove(lecture);
        Rooms.Remove(partner);
        Settle(lecture, from, to);
        Settle(partner, to, from);
    }

    private void Settle(int lecture, int from, int to)
    {
        Rooms.Add(lecture, to);
        Clashes.Move(lecture, from, to);
    }
}

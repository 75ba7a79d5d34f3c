using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Timetabling.Search.Colouring;

/// <summary>
/// For each lecture and time, the weight of the clashes that it would have there. An edge grows heavier while it clashes.
/// </summary>
internal sealed class ClashTable
{
    /// <summary>The weight of a usual edge.</summary>
    public const int Unit = 64;

    /// <summary>A time has at most 64 lectures, so that their sum fits a short.</summary>
    private const int HeaviestEdge = 500;

    private readonly int[][] neighbours;
    private readonly int[] timeOf;
    private readonly int width;
    private readonly short[] clashes;
    private readonly short[][] edges;
    private readonly double[] stiffness;
    private readonly List<(int Lecture, int Other)> raised = [];

    /// <param name="timeOf">The live times of the lectures, none of them placed yet.</param>
    public ClashTable(ConflictGraph graph, int[] timeOf)
    {
        (neighbours, this.timeOf, width) = (graph.Neighbours, timeOf, graph.Blocks * ConflictGraph.TimesPerBlock);
        clashes = new short[neighbours.Length * width];
        var meanDegree = neighbours.Average(others => others.Length);
        stiffness = Array.ConvertAll(neighbours, others => Math.Sqrt(Math.Sqrt(others.Length / meanDegree)));
        edges = new short[neighbours.Length][];
        for (var lecture = 0; lecture < edges.Length; lecture++)
        {
            edges[lecture] = new short[edges.Length];
            foreach (var other in neighbours[lecture])
                edges[lecture][other] = RestingWeight(lecture, other);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int At(int lecture, int time) => clashes[(lecture * width) + time];

    /// <summary>Zero for lectures that share no attendee.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Edge(int lecture, int other) => edges[lecture][other];

    /// <summary>A bit for each time of a block at which the lecture's clashes weigh no more than the limit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong TimesWithin(int lecture, int block, int limit)
    {
        var row = clashes.AsSpan((lecture * width) + (block * ConflictGraph.TimesPerBlock), ConflictGraph.TimesPerBlock);
        var (limits, times) = (Vector256.Create((short)Math.Min(limit, short.MaxValue)), 0UL);
        for (var time = 0; time < ConflictGraph.TimesPerBlock; time += Vector256<short>.Count)
            times |= (ulong)Vector256.LessThanOrEqual(Vector256.Create<short>(row[time..]), limits).ExtractMostSignificantBits() << time;
        return times;
    }

    public void Add(int lecture, int time)
    {
        foreach (var other in neighbours[lecture])
            clashes[(other * width) + time] += edges[lecture][other];
    }

    public void Move(int lecture, int from, int to)
    {
        var (weights, table, stride) = (edges[lecture], clashes, width);
        foreach (var other in neighbours[lecture])
        {
            var weight = weights[other];
            table[(other * stride) + from] -= weight;
            table[(other * stride) + to] += weight;
        }
    }

    public void Raise(int lecture, int other, int amount)
    {
        amount = Math.Min(amount, HeaviestEdge - Edge(lecture, other));
        if (amount > 0 && Edge(lecture, other) == RestingWeight(lecture, other))
            raised.Add((lecture, other));
        Change(lecture, other, amount);
    }

    /// <summary>Takes an eighth off what each edge has gained.</summary>
    public void Relax()
    {
        foreach (var (lecture, other) in raised)
            Change(lecture, other, -(Edge(lecture, other) - RestingWeight(lecture, other) + 7) / 8);
        raised.RemoveAll(edge => Edge(edge.Lecture, edge.Other) == RestingWeight(edge.Lecture, edge.Other));
    }

    /// <summary>A clash between lectures with many neighbours is harder to mend, so it weighs more from the start.</summary>
    private short RestingWeight(int lecture, int other) =>
        (short)Math.Clamp(Unit * (stiffness[lecture] * stiffness[other]), 1, HeaviestEdge);

    private void Change(int lecture, int other, int amount)
    {
        edges[lecture][other] = edges[other][lecture] += (short)amount;
        clashes[(lecture * width) + timeOf[other]] += (short)amount;
        clashes[(other * width) + timeOf[lecture]] += (short)amount;
    }
}

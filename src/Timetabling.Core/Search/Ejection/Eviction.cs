using System.Runtime.CompilerServices;

namespace Timetabling.Search.Ejection;

/// <summary>A place for a lecture, and the lectures that must leave for it.</summary>
internal sealed class Eviction(int lectureCount)
{
    public const long Impossible = long.MaxValue / 2;

    private readonly bool[] isEvicted = new bool[lectureCount];
    private readonly int[] lectures = new int[lectureCount];
    private int count;

    public Placement Place { get; set; }

    /// <summary>What the evicted lectures weigh, or <see cref="Impossible"/>.</summary>
    public long Weight { get; set; }

    public ReadOnlySpan<int> Lectures => lectures.AsSpan(0, count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(int lecture) => isEvicted[lecture];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int lecture, long weight)
    {
        if (isEvicted[lecture])
            return;
        isEvicted[lecture] = true;
        lectures[count++] = lecture;
        Weight += weight;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Clear()
    {
        while (count > 0)
            isEvicted[lectures[--count]] = false;
        Weight = 0;
    }
}

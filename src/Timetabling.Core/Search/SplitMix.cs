using System.Runtime.CompilerServices;

namespace Timetabling.Search;

/// <summary>The SplitMix64 generator. Unlike <see cref="Random"/>, it gives the same numbers on every version of .NET.</summary>
internal sealed class SplitMix(long seed)
{
    private ulong state = (ulong)seed;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong NextBits()
    {
        var bits = state += 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    /// <summary>From 0 up to, but without, the bound.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Next(int bound) => (int)(((NextBits() >> 32) * (uint)bound) >> 32);

    /// <summary>From 0 up to, but without, 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double NextDouble() => (long)(NextBits() >> 11) * (1.0 / (1L << 53));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Pick<T>(T[] items) => items[Next(items.Length)];

    public void Shuffle<T>(Span<T> items)
    {
        for (var i = items.Length - 1; i > 0; i--)
        {
            var j = Next(i + 1);
            (items[i], items[j]) = (items[j], items[i]);
        }
    }

    /// <summary>A generator of its own for another thread or phase.</summary>
    public SplitMix Fork() => new((long)NextBits());
}

namespace Timetabling.Search.Hybrid;

/// <summary>A set of small numbers that adds, removes and draws a member in constant time.</summary>
internal sealed class IndexSet(int bound)
{
    private readonly int[] members = new int[bound];
    private readonly int[] positions = new int[bound];
    private int count;

    public ReadOnlySpan<int> Members => members.AsSpan(0, count);

    public void Set(int number, bool isMember)
    {
        var position = positions[number];
        if (isMember == (position < count && members[position] == number))
            return;
        if (isMember)
            members[positions[number] = count++] = number;
        else
            positions[members[position] = members[--count]] = position;
    }

    public int Pick(SplitMix random) => members[random.Next(count)];

    public void Clear() => count = 0;
}

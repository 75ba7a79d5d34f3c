namespace Timetabling.Search.Hybrid;

/// <summary>Sorts lectures into circular lists, each lecture in at most one, without allocating.</summary>
internal sealed class Rings
{
    public const int Empty = -1;

    private readonly int[] heads;
    private readonly int[] next;
    private readonly int[] previous;

    public Rings(int rings, int lectures)
    {
        (heads, next, previous) = (new int[rings], new int[lectures], new int[lectures]);
        Array.Fill(heads, Empty);
    }

    public int Head(int ring) => heads[ring];

    public int Next(int lecture) => next[lecture];

    /// <summary>Gives the ring's lectures in turn, one a call.</summary>
    public int Turn(int ring) => heads[ring] == Empty ? Empty : heads[ring] = next[heads[ring]];

    public void Add(int ring, int lecture)
    {
        var head = heads[ring];
        (previous[lecture], next[lecture]) = head == Empty ? (lecture, lecture) : (head, next[head]);
        next[previous[lecture]] = previous[next[lecture]] = heads[ring] = lecture;
    }

    public void Remove(int ring, int lecture)
    {
        (next[previous[lecture]], previous[next[lecture]]) = (next[lecture], previous[lecture]);
        if (heads[ring] == lecture)
            heads[ring] = previous[lecture] == lecture ? Empty : previous[lecture];
    }
}

using System.Numerics;

namespace Timetabling.Search.Hybrid;

/// <summary>Counts the violations of some owners or slots in a tournament tree, which always knows the worst of them.</summary>
internal sealed class Ranking
{
    private readonly int leaves;
    private readonly long[] tree;

    public Ranking(int count)
    {
        leaves = (int)BitOperations.RoundUpToPowerOf2((uint)Math.Max(count, 1));
        tree = new long[2 * leaves];
    }

    public long this[int item] => tree[leaves + item];

    public void Add(int item, int amount)
    {
        var node = leaves + item;
        tree[node] += amount;
        for (; node > 1; node /= 2)
        {
            var worst = Math.Max(tree[node], tree[node ^ 1]);
            if (tree[node / 2] == worst)
                return;
            tree[node / 2] = worst;
        }
    }

    /// <summary>One of those with the most violations.</summary>
    public int Worst(SplitMix random)
    {
        var (node, coins) = (1, random.NextBits());
        for (; node < leaves; coins >>= 1)
        {
            var child = (2 * node) + (int)(coins & 1);
            node = tree[child] == tree[node] ? child : child ^ 1;
        }

        return node - leaves;
    }
}

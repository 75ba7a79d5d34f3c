namespace Timetabling.Diagnosis.Proofs;

/// <summary>
/// The time that some lectures need, counted in whole blocks of a size. Counting slots alone would miss that a day of five
/// slots holds only one lecture of three.
/// </summary>
internal sealed class Load
{
    public Load(int[] duration, IReadOnlyList<int> lectures)
    {
        for (var i = 0; i < lectures.Count; i++)
        {
            if (!Sizes.Contains(duration[lectures[i]]))
                Sizes.Add(duration[lectures[i]]);
        }

        Blocks = new int[Sizes.Count];
        for (var i = 0; i < lectures.Count; i++)
        {
            for (var size = 0; size < Blocks.Length; size++)
                Blocks[size] += duration[lectures[i]] / Sizes[size];
        }
    }

    /// <summary>One slot, and then each duration.</summary>
    public List<int> Sizes { get; } = [1];

    /// <summary>The blocks needed, for each of <see cref="Sizes"/>.</summary>
    public int[] Blocks { get; }
}

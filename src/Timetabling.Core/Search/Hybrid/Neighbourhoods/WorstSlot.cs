namespace Timetabling.Search.Hybrid;

/// <summary>Moves a lecture out of the slot with the most violations, or swaps it with one of its curriculum.</summary>
internal sealed class WorstSlot(HybridState state, SplitMix random) : Neighbourhood(state, random)
{
    private readonly int longestDuration = state.Problem.Duration.DefaultIfEmpty().Max();

    /// <summary>It aims at no one group, and so goes by their average.</summary>
    public override double Violations => (double)State.Ledger.Total / Ledger.Groups;

    public override Move Propose(bool swap)
    {
        var (day, slot) = State.Ledger.WorstSlot(Random);
        var draw = new Draw(Random);
        for (var start = Math.Max(0, slot - longestDuration + 1); start <= slot; start++)
        {
            if (State.ByStart.Turn((day * State.Problem.Slots) + start) is not Rings.Empty and var lecture && Covers(lecture, slot))
                draw.Offer(lecture);
        }

        return draw.Winner == Draw.Nobody ? Move.None : swap ? Swap(draw.Winner, Classmate(draw.Winner)) : ToAnyTime(draw.Winner);
    }
}

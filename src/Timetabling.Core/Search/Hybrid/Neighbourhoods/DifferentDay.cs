namespace Timetabling.Search.Hybrid;

/// <summary>Moves a lecture off a day that it may not share, or swaps it with one of its curriculum on another day.</summary>
internal sealed class DifferentDay(HybridState state, SplitMix random) : Neighbourhood(state, random)
{
    public override double Violations => State.Ledger.Of(ViolationGroup.DifferentDay);

    public override Move Propose(bool swap)
    {
        var (lecture, _) = State.DifferentDays.PickBroken(Random);
        var (day, slots) = (State.Places[lecture].Day, State.Problem.Slots);
        return swap && Classmate(lecture, notOnDay: day) is not Draw.Nobody and var partner
            ? Swap(lecture, partner)
            : new Move(lecture, State.Starts.AnyOutside(lecture, day * slots, (day + 1) * slots, Random));
    }
}

namespace Timetabling.Search.Hybrid;

/// <summary>Swaps two lectures that are out of order, or moves one of them to the right side of the other.</summary>
internal sealed class Precedence(HybridState state, SplitMix random) : Neighbourhood(state, random)
{
    public override double Violations => State.Ledger.Of(ViolationGroup.Precedence);

    public override Move Propose(bool swap)
    {
        var (lecture, link) = State.Precedences.PickBroken(Random);
        if (swap)
            return Swap(lecture, link.Other);
        var other = State.Starts.TimeOf(State.Places[link.Other]);
        var (wrongFrom, wrongTo) = link.IsFirst ? (other, State.Problem.Days * State.Problem.Slots) : (0, other + 1);
        return new Move(lecture, State.Starts.AnyOutside(lecture, wrongFrom, wrongTo, Random));
    }
}

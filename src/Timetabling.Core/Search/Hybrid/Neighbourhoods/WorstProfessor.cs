namespace Timetabling.Search.Hybrid;

/// <summary>Moves a lecture out of the worst slot of the worst professor, or swaps it with one of its curriculum.</summary>
internal sealed class WorstProfessor(HybridState state, SplitMix random) : Neighbourhood(state, random)
{
    public override double Violations => State.Ledger.Of(ViolationGroup.Professor);

    public override Move Propose(bool swap)
    {
        var lecture = WorstPlacedIn(State.Ledger.WorstOwner(ViolationGroup.Professor, Random));
        return swap ? Swap(lecture, Classmate(lecture)) : ToAnyTime(lecture);
    }
}

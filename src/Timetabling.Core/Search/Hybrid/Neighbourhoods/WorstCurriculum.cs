namespace Timetabling.Search.Hybrid;

/// <summary>Moves a lecture out of the worst slot of the worst curriculum, or swaps it with another of that curriculum.</summary>
internal sealed class WorstCurriculum(HybridState state, SplitMix random) : Neighbourhood(state, random)
{
    public override double Violations => State.Ledger.Of(ViolationGroup.Curriculum);

    public override Move Propose(bool swap)
    {
        var curriculum = State.Ledger.WorstOwner(ViolationGroup.Curriculum, Random);
        var lecture = WorstPlacedIn(curriculum);
        return swap ? Swap(lecture, OtherIn(curriculum, lecture)) : ToAnyTime(lecture);
    }
}

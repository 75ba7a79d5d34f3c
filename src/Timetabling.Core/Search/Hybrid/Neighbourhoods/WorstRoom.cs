namespace Timetabling.Search.Hybrid;

/// <summary>
/// Moves a lecture out of the worst slot of the worst room, or swaps it with one of its curriculum that uses other rooms. It is the
/// paper's worst room type: a lecture gets a taken room only when no room of its type is free.
/// </summary>
internal sealed class WorstRoom(HybridState state, SplitMix random) : Neighbourhood(state, random)
{
    public override double Violations => State.Ledger.Of(ViolationGroup.Room);

    public override Move Propose(bool swap)
    {
        var owner = State.Ledger.WorstOwner(ViolationGroup.Room, Random);
        var (day, slot) = State.Ledger.WorstSlotOf(owner, Random);
        var head = State.ByRoomAndDay.Head(((owner - State.Ledger.FirstRoom) * State.Problem.Days) + day);
        var (draw, next) = (new Draw(Random), head);
        do
        {
            if (Covers(next, slot))
                draw.Offer(next);
        }
        while ((next = State.ByRoomAndDay.Next(next)) != head);

        var lecture = draw.Winner;
        return swap ? Swap(lecture, Classmate(lecture, notInPools: State.Problem.PoolsOf[lecture])) : ToAnyTime(lecture);
    }
}

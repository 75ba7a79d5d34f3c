namespace Timetabling.Search.Hybrid;

/// <summary>Picks a lecture that may be causing violations, and a random new time or partner for it.</summary>
internal abstract class Neighbourhood(HybridState state, SplitMix random)
{
    /// <summary>
    /// One pick in so many takes any lecture of the owner's worst day. The lecture in the worst slot may be unable to move, and a
    /// day that is too long or too hurried can be mended from its other end.
    /// </summary>
    private const int WholeDayOdds = 4;

    protected HybridState State { get; } = state;

    protected SplitMix Random { get; } = random;

    /// <summary>The violations that it aims at: the paper's f_n.</summary>
    public abstract double Violations { get; }

    /// <summary>Call it only while there are <see cref="Violations"/>.</summary>
    public abstract Move Propose(bool swap);

    protected Move ToAnyTime(int lecture) => new(lecture, State.Starts.Any(lecture, Random));

    /// <summary>Each lecture takes the other's start, or an earlier one where it would run past the day or into a blocked slot.</summary>
    protected Move Swap(int lecture, int partner) =>
        partner == Draw.Nobody
            ? ToAnyTime(lecture)
            : new(lecture, StartInPlaceOf(lecture, partner), partner, StartInPlaceOf(partner, lecture));

    /// <summary>Another placed lecture of one of the lecture's curricula, or of a professor if it has none.</summary>
    protected int Classmate(int lecture, int notOnDay = -1, RoomPool[]? notInPools = null)
    {
        var diaries = State.Problem.DiariesOf[lecture];
        var curricula = diaries.Length;
        while (curricula > 0 && State.Problem.Diaries[diaries[curricula - 1]].Kind != OwnerKind.Curriculum)
            curricula--;
        return diaries.Length == 0
            ? Draw.Nobody
            : OtherIn(diaries[Random.Next(curricula > 0 ? curricula : diaries.Length)], lecture, notOnDay, notInPools);
    }

    /// <summary>Another placed lecture of the diary: the first that qualifies, from a random position on.</summary>
    protected int OtherIn(int diary, int lecture, int notOnDay = -1, RoomPool[]? notInPools = null)
    {
        var lectures = State.Problem.Diaries[diary].Lectures;
        for (var (i, first) = (0, Random.Next(lectures.Length)); i < lectures.Length; i++)
        {
            var other = lectures[(first + i) % lectures.Length];
            if (other != lecture && State.Places[other] is { IsPlaced: true } place && place.Day != notOnDay
                && State.Problem.PoolsOf[other][0] != notInPools?[0])
            {
                return other;
            }
        }

        return Draw.Nobody;
    }

    /// <summary>A lecture that the curriculum or professor has in its worst slot.</summary>
    protected int WorstPlacedIn(int diary)
    {
        var (day, slot) = State.Ledger.WorstSlotOf(diary, Random);
        var (draw, wholeDay) = (new Draw(Random), Random.Next(WholeDayOdds) == 0);
        foreach (var lecture in State.Problem.Diaries[diary].Lectures)
        {
            if (State.Places[lecture].Day == day && (wholeDay || Covers(lecture, slot)))
                draw.Offer(lecture);
        }

        return draw.Winner;
    }

    protected bool Covers(int lecture, int slot) => (uint)(slot - State.Places[lecture].Start) < (uint)State.Problem.Duration[lecture];

    private int StartInPlaceOf(int lecture, int other) =>
        State.Starts.AtOrJustBefore(lecture, State.Starts.TimeOf(State.Places[other]), State.Problem.Duration[lecture]);
}

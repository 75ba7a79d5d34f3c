using System.Diagnostics;

namespace Timetabling.Search.Hybrid;

/// <summary>A timetable that may break rules, with its violations kept up to date through every move.</summary>
internal sealed class HybridState
{
    private readonly SplitMix random;
    private readonly TravelBook travel;
    private readonly RoomBook rooms;
    private readonly IndexSet changedSinceBest;
    private long fewestViolations = long.MaxValue;

    public HybridState(Problem problem, SplitMix random)
    {
        (Problem, this.random) = (problem, random);
        Places = new Placement[problem.LectureCount];
        Array.Fill(Places, Placement.Unplaced);
        Best = [.. Places];
        changedSinceBest = new IndexSet(problem.LectureCount);
        Ledger = new Ledger(problem);
        Starts = new StartLists(problem);
        Diaries = problem.Slots switch
        {
            < 32 => new DiaryBook<uint>(problem, Ledger),
            < 64 => new DiaryBook<ulong>(problem, Ledger),
            _ => new DiaryBook<UInt128>(problem, Ledger),
        };
        travel = new TravelBook(problem, Places, Diaries, Ledger);
        rooms = new RoomBook(problem, Ledger);
        DifferentDays = new LinkBook(problem, Places, Ledger, RuleKind.DifferentDay, ViolationGroup.DifferentDay);
        Precedences = new LinkBook(problem, Places, Ledger, RuleKind.Precedence, ViolationGroup.Precedence);
        ByStart = new Rings(problem.Days * problem.Slots, problem.LectureCount);
        ByRoomAndDay = new Rings(problem.RoomCount * problem.Days, problem.LectureCount);
    }

    public Problem Problem { get; }

    public Placement[] Places { get; }

    /// <summary>The timetable with the fewest violations since the last lecture was added.</summary>
    public Placement[] Best { get; }

    public int PlacedCount { get; private set; }

    public Ledger Ledger { get; }

    public StartLists Starts { get; }

    public IDiaryBook Diaries { get; }

    public LinkBook DifferentDays { get; }

    public LinkBook Precedences { get; }

    public Rings ByStart { get; }

    public Rings ByRoomAndDay { get; }

    public void Add(int lecture, int time)
    {
        Put(lecture, WithRoom(lecture, time));
        Refile(lecture, Placement.Unplaced);
        PlacedCount++;
        fewestViolations = long.MaxValue;
        KeepIfBest();
    }

    /// <summary>Makes the move, and takes it back if it raises the augmented objective by more than the tolerance.</summary>
    /// <returns>Whether the augmented objective fell.</returns>
    public bool Try(Move move, long tolerance)
    {
        if (!move.IsPossible)
            return false;

        var before = Ledger.Augmented;
        var (origin, partnerOrigin) = Lift(move);
        if (!TryLand(move, tolerance, before))
        {
            Put(move.Lecture, origin);
            if (move.IsSwap)
                Put(move.Partner, partnerOrigin);
            Debug.Assert(Ledger.Augmented == before, "Taking a move back restores the objective.");
            return false;
        }

        Refile(move.Lecture, origin);
        if (move.IsSwap)
            Refile(move.Partner, partnerOrigin);
        KeepIfBest();
        return Ledger.Augmented < before;
    }

    /// <summary>Puts the lifted lectures down at their new times, or leaves them lifted if that costs too much.</summary>
    private bool TryLand(Move move, long tolerance, long before)
    {
        // The masks alone rule out most moves, before anything is written.
        var clashes = Diaries.Overlap(move.Lecture, move.Time) + (move.IsSwap ? Diaries.Overlap(move.Partner, move.PartnerTime) : 0);
        if (Ledger.Augmented + clashes - before > tolerance)
            return false;

        Put(move.Lecture, WithRoom(move.Lecture, move.Time));
        if (move.IsSwap)
            Put(move.Partner, WithRoom(move.Partner, move.PartnerTime));
        if (Ledger.Augmented - before <= tolerance)
            return true;
        Lift(move);
        return false;
    }

    private Placement WithRoom(int lecture, int time)
    {
        var (day, start) = Math.DivRem(time, Problem.Slots);
        return new Placement(day, start, rooms.Choose(lecture, day, start, random));
    }

    private (Placement, Placement) Lift(Move move) => (Lift(move.Lecture), move.IsSwap ? Lift(move.Partner) : Placement.Unplaced);

    private Placement Lift(int lecture)
    {
        var place = Places[lecture];
        Places[lecture] = Placement.Unplaced;
        Diaries.Book(lecture, place, -1);
        BookBesideDiaries(lecture, place, -1);
        return place;
    }

    private void Put(int lecture, Placement place)
    {
        BookBesideDiaries(lecture, place, +1);
        Diaries.Book(lecture, place, +1);
        Places[lecture] = place;
    }

    private void BookBesideDiaries(int lecture, Placement place, int sign)
    {
        travel.Book(lecture, place, sign);
        rooms.Book(lecture, place, sign);
        DifferentDays.Book(lecture, place, sign);
        Precedences.Book(lecture, place, sign);
    }

    private void Refile(int lecture, Placement origin)
    {
        var place = Places[lecture];
        if (origin.IsPlaced)
            ByStart.Remove(Starts.TimeOf(origin), lecture);
        if (origin.Room != Placement.NoRoom)
            ByRoomAndDay.Remove((origin.Room * Problem.Days) + origin.Day, lecture);
        ByStart.Add(Starts.TimeOf(place), lecture);
        if (place.Room != Placement.NoRoom)
            ByRoomAndDay.Add((place.Room * Problem.Days) + place.Day, lecture);
        changedSinceBest.Set(lecture, true);
    }

    private void KeepIfBest()
    {
        if (Ledger.Total >= fewestViolations)
            return;
        fewestViolations = Ledger.Total;
        foreach (var lecture in changedSinceBest.Members)
            Best[lecture] = Places[lecture];
        changedSinceBest.Clear();
    }
}

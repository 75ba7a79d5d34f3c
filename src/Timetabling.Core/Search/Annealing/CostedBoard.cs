using System.Numerics;
using System.Runtime.CompilerServices;
using Timetabling.Search.Costs;

namespace Timetabling.Search.Annealing;

/// <summary>A feasible timetable and its cost. A move is weighed cheapest part first, and dropped as soon as it is hopeless.</summary>
internal sealed class CostedBoard<T> where T : unmanaged, IBinaryInteger<T>
{
    private readonly Problem problem;
    private readonly LectureCosts costs;
    private readonly Placement[] places;
    private readonly RoomLedger<T> rooms;
    private readonly bool hasLinks;

    public CostedBoard(Problem problem, LectureCosts costs, SplitMix random)
    {
        (this.problem, this.costs) = (problem, costs);
        Board = new Board<T>(problem);
        places = Board.Places;
        Diaries = new DiaryLedger<T>(Board);
        rooms = new RoomLedger<T>(Board, costs, random);
        hasLinks = problem.LinksOf.Concat(problem.WeightedLinksOf).Any(links => links.Length > 0);
    }

    public Board<T> Board { get; }

    public DiaryLedger<T> Diaries { get; }

    public long Cost { get; private set; }

    public void Load(Placement[] feasible)
    {
        Board.Load(feasible);
        rooms.Open();
        var (cost, linkEnds) = (Diaries.Open() + costs.Courses.Total(places), 0L);
        for (var lecture = 0; lecture < places.Length; lecture++)
        {
            cost += costs.Times.Of(lecture, places[lecture]) + costs.Rooms.Of(lecture, places[lecture].Room);
            linkEnds += LinkCost(lecture, places[lecture]);
        }

        Cost = cost + (linkEnds / 2);
    }

    /// <summary>Makes the move if it keeps every hard rule and raises the cost by no more than the allowance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryMake(Move move, long allowance)
    {
        var linksBefore = hasLinks ? LinkCost(move) : 0;
        var (change, saving) = (-linksBefore, 0L);
        foreach (ref readonly var shift in move.Shifts)
        {
            saving += rooms.PossibleSaving(shift.Lecture);
            change += costs.Courses.DayChange(places, shift.Lecture, shift.To.Day)
                + costs.Times.Of(shift.Lecture, shift.To) - costs.Times.Of(shift.Lecture, shift.From);
            places[shift.Lecture] = shift.To with { Room = shift.From.Room };
        }

        var isMade = (!hasLinks || KeepsLinks(move))
            && (move.ChangesRoomsOnly ? TryRooms(move, change, allowance) : TryDiaries(move, change, allowance, saving));
        if (isMade)
            return true;
        foreach (ref readonly var shift in move.Shifts)
            places[shift.Lecture] = shift.From;
        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryDiaries(Move move, long change, long allowance, long saving)
    {
        var isMade = Diaries.Try(move, allowance - change + saving, out var diaryChange) && TryRooms(move, change + diaryChange, allowance);
        if (isMade)
            Diaries.Commit(move);
        else
            Diaries.Undo(move);
        return isMade;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryRooms(Move move, long change, long allowance)
    {
        if (!rooms.Try(move, out var roomChange)
            || (change += roomChange + (hasLinks ? LinkCost(move) : 0)) > allowance
            || (problem.HasSameRoomLinks && !KeepsLinks(move)))
        {
            rooms.Undo(move);
            return false;
        }

        rooms.Commit(move);
        foreach (ref readonly var shift in move.Shifts)
            Board.Saved.Touch(shift.Lecture);
        Cost += change;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool KeepsLinks(Move move)
    {
        foreach (ref readonly var shift in move.Shifts)
        {
            if (!Board.KeepsLinks(shift.Lecture))
                return false;
        }

        return true;
    }

    /// <summary>The cost of the weighted links of a move's lectures. A link within the move counts at one end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private long LinkCost(Move move)
    {
        var cost = 0L;
        foreach (ref readonly var shift in move.Shifts)
        {
            foreach (var link in problem.WeightedLinksOf[shift.Lecture])
            {
                if (!Holds(link, shift.Lecture, places[shift.Lecture]) && (link.IsFirst || !move.Contains(link.Other)))
                    cost += link.Weight;
            }
        }

        return cost;
    }

    private long LinkCost(int lecture, Placement place) =>
        problem.WeightedLinksOf[lecture].Sum(link => Holds(link, lecture, place) ? 0L : link.Weight);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Holds(Link link, int lecture, Placement place) =>
        link.Holds<T>(problem, problem.Duration[lecture], place, places[link.Other]);
}

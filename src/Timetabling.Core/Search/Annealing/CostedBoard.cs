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
        var (cost, linkEnds) = (Diaries.Open() + costs.Courses.Total(places), 0L);
        for (var lecture = 0; lecture < places.Length; lecture++)
        {
            cost += costs.Times.Of(lecture, places[lecture]) + costs.Rooms.Of(lecture, places[lecture].Room);
            linkEnds += LinkCost(lecture, places[lecture]);
        }

        Cost = cost + (linkEnds / 2);
    }

    /// <summary>Makes the move if it keeps every hard rule and raises the cost by no more than the allowance.</summary>
    public bool TryMake(Move move, long allowance)
    {
        var shifts = move.Shifts;
        var (change, saving) = (0L, rooms.PossibleSaving(move));
        var linksBefore = hasLinks ? LinkCost(move) : 0;
        foreach (ref readonly var shift in shifts)
        {
            change += costs.Courses.DayChange(places, shift.Lecture, shift.To.Day)
                + costs.Times.Of(shift.Lecture, shift.To) - costs.Times.Of(shift.Lecture, shift.From);
            places[shift.Lecture] = shift.To with { Room = shift.From.Room };
        }

        if (!hasLinks || KeepsLinks(move))
        {
            if (Diaries.Try(move, allowance - change + saving + linksBefore, out var diaryChange))
            {
                if (rooms.Try(move, out var roomChange) && (!problem.HasSameRoomLinks || KeepsLinks(move)))
                {
                    change += diaryChange + roomChange + (hasLinks ? LinkCost(move) - linksBefore : 0);
                    if (change <= allowance)
                    {
                        Commit(move, change);
                        return true;
                    }
                }

                rooms.Undo(move);
            }

            Diaries.Undo(move);
        }

        foreach (ref readonly var shift in shifts)
            places[shift.Lecture] = shift.From;
        return false;
    }

    private void Commit(Move move, long change)
    {
        Diaries.Commit(move);
        rooms.Commit(move);
        foreach (ref readonly var shift in move.Shifts)
            Board.Saved.Touch(shift.Lecture);
        Cost += change;
    }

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
    private bool Holds(Link link, int lecture, Placement place) => link.Holds<T>(problem, problem.Duration[lecture], place, places[link.Other]);
}

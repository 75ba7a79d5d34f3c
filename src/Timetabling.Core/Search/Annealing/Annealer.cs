using System.Numerics;
using Timetabling.Search.Costs;

namespace Timetabling.Search.Annealing;

/// <summary>One thread of simulated annealing over feasible timetables.</summary>
internal sealed class Annealer<T> where T : unmanaged, IBinaryInteger<T>
{
    private readonly CostedBoard<T> board;
    private readonly MoveMaker<T> moves;
    private readonly SplitMix random;

    public Annealer(Problem problem, LectureCosts costs, Placement[] feasible, int[] movable, SplitMix random)
    {
        this.random = random;
        board = new CostedBoard<T>(problem, costs, random);
        moves = new MoveMaker<T>(board, costs, movable, random);
        board.Load(feasible);
        board.Board.Saved.Save();
        BestCost = board.Cost;
    }

    public Placement[] Current => board.Board.Places;

    public long Cost => board.Cost;

    public Placement[] Best => board.Board.Saved.Places;

    public long BestCost { get; private set; }

    public long Accepted, Tried;

    public void Run(int draws, double temperature)
    {
        for (; draws > 0 && BestCost > 0; draws--)
        {
            if (moves.Draw() is not { } move) continue;
            Tried++;
            if (!board.TryMake(move, (long)(temperature * random.NextExponential()))) continue;
            Accepted++;
            if (board.Cost >= BestCost)
                continue;
            BestCost = board.Cost;
            board.Board.Saved.Save();
        }
    }

    /// <summary>Goes on from another thread's timetable.</summary>
    public void Adopt(Annealer<T> other) => board.Load(other.Current);
}

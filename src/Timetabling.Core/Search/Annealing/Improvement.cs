using System.Numerics;
using Timetabling.Search.Costs;

namespace Timetabling.Search.Annealing;

/// <summary>
/// Lowers the cost of a feasible timetable. Each thread anneals on its own, which measured better than sharing on the way.
/// </summary>
internal sealed class Improvement<T>(Problem problem, Placement[] feasible, int[] movable, SolveRun run)
    where T : unmanaged, IBinaryInteger<T>
{
    private const int DrawsPerBatch = 512;

    private readonly TimeSpan began = run.Elapsed;
    private readonly Allotment allotment = Allotment.For(run, movable.Length);
    private readonly LectureCosts costs = new(problem);
    private readonly Race raceToZero = new();

    public Placement[] Run()
    {
        var randoms = Enumerable.Range(0, run.Options.Threads).Select(_ => run.Random.Fork()).ToArray();
        var results = new Result[randoms.Length];

        // Each thread makes its own generator, so that no two share a cache line.
        Workers.Run(results.Length, thread => results[thread] = Anneal(randoms[thread].Fork(), reports: thread == 0));
        var winner = results.MinBy(result => (result.Cost, result.Draws))!;
        run.Iterations += winner.Draws;
        return winner.Places;
    }

    private Result Anneal(SplitMix random, bool reports)
    {
        var annealer = new Annealer<T>(problem, costs, feasible, movable, random);
        var cooling = Cooling.For(annealer.SampleChanges(), isWarmStart: run.Options.Baseline is not null);
        var draws = 0L;
        while (annealer.BestCost > 0 && !raceToZero.IsLostAt(draws) && !run.Cancellation.IsCancellationRequested
            && allotment.Progress(draws, run.Elapsed - began) is < 1 and var progress)
        {
            var batch = (int)Math.Min(DrawsPerBatch, allotment.Draws - draws);
            annealer.Run(batch, cooling.Temperature(progress));
            draws += batch;
            if (reports && run.IsReportDue)
                run.Report(new SolveProgress(SolvePhase.Improving, progress, $"cost {annealer.BestCost}"), annealer.Best);
        }

        if (annealer.BestCost == 0)
            raceToZero.Finish(draws);
        return new Result(annealer.Best, annealer.BestCost, draws);
    }

    private sealed record Result(Placement[] Places, long Cost, long Draws);
}

using System.Diagnostics;
using System.Numerics;
using Timetabling.Search.Costs;

namespace Timetabling.Search.Annealing;

/// <summary>Lowers the cost of a feasible timetable. The threads anneal apart, and after each stage all go on from the best one.</summary>
internal sealed class Improvement<T>(Problem problem, Cooling cooling, SolveRun run) where T : unmanaged, IBinaryInteger<T>
{
    static readonly int Stages = Knob.I("STAGES", 1);
    private const int DrawsPerBatch = 512;

    public Placement[] Run(Placement[] feasible, int[] movable)
    {
        var costs = new LectureCosts(problem);
        var randoms = Enumerable.Range(0, run.Options.Threads).Select(_ => run.Random.Fork()).ToArray();
        var annealers = new Annealer<T>[randoms.Length];
        Workers.Run(annealers.Length, i => annealers[i] = new Annealer<T>(problem, costs, feasible, movable, randoms[i].Fork()));

        var began = Stopwatch.GetTimestamp();
        var draws = new long[annealers.Length];
        for (var stage = 1; stage <= Stages && annealers.All(annealer => annealer.BestCost > 0); stage++)
        {
            var leader = annealers.MinBy(annealer => annealer.Cost)!;
            foreach (var annealer in annealers.Where(annealer => annealer.Cost > leader.Cost))
                annealer.Adopt(leader);
            Workers.Run(annealers.Length, i => draws[i] = Anneal(annealers[i], draws[i], began, (double)stage / Stages, reports: i == 0));
        }

        run.Iterations += draws.Sum();
        if (Knob.I("V", 0) > 0) Console.WriteLine($"draws {draws[0]} tried {annealers[0].Tried} accepted {annealers[0].Accepted}");
        return annealers.MinBy(annealer => annealer.BestCost)!.Best;
    }

    private long Anneal(Annealer<T> annealer, long draws, long began, double until, bool reports)
    {
        while (annealer.BestCost > 0 && !run.Cancellation.IsCancellationRequested)
        {
            var progress = cooling.Progress(draws, Stopwatch.GetElapsedTime(began));
            if (progress >= until)
                break;
            var batch = (int)Math.Min(DrawsPerBatch, cooling.Draws - draws);
            annealer.Run(batch, cooling.Temperature(progress));
            draws += batch;
            if (reports && run.IsReportDue)
                run.Report(new SolveProgress(SolvePhase.Improving, progress, $"cost {annealer.BestCost}"), annealer.Best);
        }

        return draws;
    }
}

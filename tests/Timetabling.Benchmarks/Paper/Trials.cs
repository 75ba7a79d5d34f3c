using Timetabling.Search;
using Timetabling.Search.Hybrid;

namespace Timetabling.Benchmarks.Paper;

/// <summary>Runs of the method with one setting, one for each seed.</summary>
internal sealed class Trials
{
    private readonly List<(long Iterations, double Milliseconds, bool IsSolved)> runs = [];

    public double Iterations => runs.Average(run => run.Iterations);

    public double Milliseconds => runs.Average(run => run.Milliseconds);

    /// <summary>The settings take turns within each seed, so that a drift in the machine's speed favours none.</summary>
    public static Dictionary<Setting, Trials> Compare(Bench bench, Input input, IEnumerable<Setting> settings, int seeds, double seconds)
    {
        var (problem, trials) = (new Problem(input.Instance), settings.Distinct().ToDictionary(setting => setting, _ => new Trials()));
        var isFirst = true;
        foreach (var seed in bench.Options.SeedsOr(seeds))
        {
            foreach (var (setting, trial) in trials)
            {
                var timetable = trial.Run(problem, setting, seed, TimeSpan.FromSeconds(bench.Options.Seconds ?? seconds));

                // An independent checker takes longer than a run, so it sees one timetable of each comparison.
                if (isFirst && bench.Referee.Accepts(input, timetable))
                    isFirst = false;
            }
        }

        return trials;
    }

    /// <summary>A run that was cut short counts with what it had used by then.</summary>
    public override string ToString()
    {
        var (scale, unit) = Iterations < 10_000 ? (1, "") : (1000, "k");
        var unsolved = runs.Count(run => !run.IsSolved) is > 0 and var count ? $", {count} unsolved" : "";
        var time = Milliseconds < 10 ? $"{Milliseconds:0.0}" : $"{Milliseconds:0}";
        return $"{Iterations / scale:0}{unit} ±{runs.Margin(run => run.Iterations) / Iterations * 100:0}%, {time} ms{unsolved}";
    }

    private Timetable Run(Problem problem, Setting setting, int seed, TimeSpan limit)
    {
        var decomposition = Splitter.Split(problem.Instance, setting.Split with { Seed = seed });
        var options = new SolveOptions { MovesPerRound = setting.S1, RoundsBeforeShake = setting.S2, ShakeMoves = setting.S3 };
        var (budget, began) = (new SearchBudget(limit, long.MaxValue, CancellationToken.None), Environment.CpuUsage.TotalTime);
        var places = HybridSearch.Run(problem, decomposition, options, new SplitMix(seed), budget);
        var (used, timetable) = (Environment.CpuUsage.TotalTime - began, new Timetable(problem.Instance, places));
        runs.Add((budget.Iterations, used.TotalMilliseconds, timetable.IsFeasible));
        return timetable;
    }
}

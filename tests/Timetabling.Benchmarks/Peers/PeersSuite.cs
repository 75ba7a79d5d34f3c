using Timetabling.Search;

namespace Timetabling.Benchmarks.Peers;

internal sealed class PeersSuite : ISuite
{
    public string Name => "peers";

    public string Summary => "The time to a feasible timetable beside FET and OR-Tools CP-SAT. A time is the median over the seeds.";

    public void Run(Bench bench)
    {
        var (seconds, threads) = (bench.Options.Seconds ?? 120, bench.Options.Threads ?? 1);
        var table = new MarkdownTable(
            $"At most {seconds} s a run; threads: {threads}, and for FET always 1",
            ["Instance", "Lectures", "Timetabling", "Its peak memory", "FET", "CP-SAT"]);
        foreach (var input in bench.Universities("sub200", "full", "crowded", "packed"))
        {
            var (seeds, problem) = (bench.Options.SeedsOr(3).ToList(), new Problem(input.Instance));
            if (input.Instance.Rules.Any(rule => rule.IsHard))
                throw new BenchmarkException($"{input.Name} states hard rules, which the peers' models do not cover.");

            var ours = seeds.ConvertAll(seed => ModuleRun.Of(bench, input, new SolveCall(seed, threads, seconds) { FeasibleOnly = true }));
            double? yardstick = ours.All(run => run.IsSolved) ? ours.Median(run => run.Seconds) : null;
            var fet = ChildProcess.IsInstalled(FetRun.Program)
                ? Describe(seeds.Select(seed => FetRun.Solve(bench, input, problem, seed, seconds)), yardstick)
                : "not installed";
            table.Add(
                input.Name,
                input.Instance.Lectures.Count,
                Describe(ours.Select(run => new PeerRun(run.Seconds, run.IsSolved ? null : "unsolved")), null),
                $"{ours.Max(run => run.PeakMegabytes):0} MB",
                fet,
                Describe(seeds.Select(seed => CpSatRun.Solve(bench, input, problem, seed, seconds, threads)), yardstick));
        }
    }

    /// <summary>A solver that fails on a seed is not given the later ones, and the cell says so.</summary>
    private static string Describe(IEnumerable<PeerRun> attempts, double? yardstick)
    {
        var solved = new List<PeerRun>();
        foreach (var run in attempts)
        {
            if (run.Failure is not null)
            {
                var failure = $"seed {solved.Count + 1}: {run.Failure} after {Figures.Seconds(run.Seconds)}";
                return solved.Count == 0 ? failure : $"{Typical()}; {failure}";
            }

            solved.Add(run);
        }

        return Typical();

        string Typical()
        {
            var median = solved.Median(run => run.Seconds);
            return Figures.Seconds(median) + (yardstick is null ? "" : $" ({median / yardstick:0.0} times ours)");
        }
    }
}

using System.Numerics;
using Timetabling.Diagnosis;
using Timetabling.Search;
using Timetabling.Search.Colouring;
using Timetabling.Search.Ejection;

namespace Timetabling;

/// <summary>
/// The default way to a feasible timetable. One short ejection search settles most instances. The rest get a race of searches, in
/// rounds that double in length, and a look for a proof of impossibility before the first round and after each that stalls.
/// </summary>
internal sealed class AutoRace<T>(Problem problem, Decomposition? decomposition, SolveRun run) where T : unmanaged, IBinaryInteger<T>
{
    // In units of SearchBudget.Work.
    private const long OpeningWork = 20_000;
    private const long OpeningWorkPerLecture = 10;
    private const long FirstRoundWork = 100_000;

    private const int SlothBesideColouring = 16;

    public const long FewestProofNodes = 100_000;
    private const long WorkPerProofNode = 20;

    private readonly Race race = new();
    private readonly List<Runner> runners = [];

    public Outcome Run()
    {
        Enter(NewEjectionSearch(), thread: 0);
        RunRound(OpeningWork + (OpeningWorkPerLecture * problem.LectureCount));
        if (Leader.IsDone)
            return Conclude([]);

        var proofs = Prove(token => Diagnoser.FindProofs(problem, token));
        if (proofs.Count == 0 && !IsSpent)
            EnterTheOthers();
        for (var work = FirstRoundWork; proofs.Count == 0 && !Leader.IsDone && !IsSpent; work *= 2)
        {
            var unplacedBefore = Leader.Search.FewestUnplaced;
            RunRound(work);
            if (Leader.Search.FewestUnplaced == unplacedBefore)
                proofs = Explain(Math.Max(FewestProofNodes, work / WorkPerProofNode));
        }

        return Conclude(proofs);
    }

    /// <summary>The first to finish by the count of its work, or else the one that has come closest.</summary>
    private Runner Leader
    {
        get
        {
            var leader = runners[0];
            foreach (var runner in runners)
            {
                var lead = leader.Search.FewestUnplaced - runner.Search.FewestUnplaced;
                if (lead > 0 || (lead == 0 && runner.Budget.Work < leader.Budget.Work))
                    leader = runner;
            }

            return leader;
        }
    }

    private bool IsSpent => runners.TrueForAll(runner => runner.Budget.IsSpent);

    private EjectionSearch<T> NewEjectionSearch() => new(problem, decomposition, run.Random.Fork());

    private void EnterTheOthers()
    {
        var graph = problem.Homes is null && ConflictGraph.Describes(problem) ? new ConflictGraph(problem) : null;
        for (var thread = 0; thread < run.Options.Threads; thread++)
        {
            if (graph is not null && ColouringSearch.TryStart(graph, thread, run.Random.Fork()) is { } colouring)
            {
                Enter(colouring, thread);
                runners[0] = runners[0] with { Sloth = SlothBesideColouring };
            }
            else if (thread > 0)
            {
                Enter(NewEjectionSearch(), thread);
            }
        }
    }

    private void Enter(IFeasibilitySearch search, int thread) =>
        runners.Add(new Runner(search, run.NewBudget(reports: thread == 0, race), thread));

    private void RunRound(long work) => Workers.Run(runners[^1].Thread + 1, thread =>
    {
        foreach (var runner in runners)
        {
            if (runner.Thread != thread)
                continue;
            runner.Budget.PauseAt = runner.Budget.Work + (work / runner.Sloth);
            runner.Search.Run(runner.Budget);
            if (runner.IsDone)
                race.Finish(runner.Budget.Work);
        }
    });

    private IReadOnlyList<Reason> Explain(long nodes)
    {
        var search = Leader.Search;
        run.Report(new SolveProgress(SolvePhase.Explaining, 0, $"{search.FewestUnplaced} lectures left"), search.Best);
        return run.TimeLeft > TimeSpan.Zero ? Prove(token => Diagnoser.Explain(problem, search.Best, search.Contention, nodes, token)) : [];
    }

    /// <summary>A proof may overrun the timeout a little: it is worth more than the time.</summary>
    private IReadOnlyList<Reason> Prove(Func<CancellationToken, IReadOnlyList<Reason>> prove)
    {
        using var deadline = CancellationTokenSource.CreateLinkedTokenSource(run.Cancellation);
        deadline.CancelAfter(TimeSpan.FromSeconds(Math.Clamp(run.TimeLeft.TotalSeconds, 0, TimeSpan.FromDays(1).TotalSeconds) + 1));
        try
        {
            return prove(deadline.Token);
        }
        catch (OperationCanceledException)
        {
            return [];
        }
    }

    private Outcome Conclude(IReadOnlyList<Reason> proofs)
    {
        var (search, budget, _) = Leader;
        run.Iterations += budget.Iterations;
        if (search.FewestUnplaced == 0)
            return new Outcome(search.Best, IsComplete: true, []);
        var reasons = proofs.Count > 0 ? proofs : Diagnoser.MostContested(problem, search.Best, search.Contention);
        return new Outcome(search.Best, IsComplete: false, reasons);
    }

    private sealed record Runner(IFeasibilitySearch Search, SearchBudget Budget, int Thread)
    {
        /// <summary>It does one part in so many of each round's work.</summary>
        public int Sloth { get; init; } = 1;

        public bool IsDone => Search.FewestUnplaced == 0;
    }
}

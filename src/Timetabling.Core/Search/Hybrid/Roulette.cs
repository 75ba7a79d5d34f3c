namespace Timetabling.Search.Hybrid;

/// <summary>The adaptive choice among the six neighbourhoods: each is as likely as its violations times its successes.</summary>
internal sealed class Roulette
{
    private readonly HybridState state;
    private readonly SplitMix random;
    private readonly Neighbourhood[] neighbourhoods;
    private readonly int[] successes;

    public Roulette(HybridState state, SplitMix random)
    {
        (this.state, this.random) = (state, random);
        neighbourhoods =
        [
            new WorstSlot(state, random),
            new WorstCurriculum(state, random),
            new WorstProfessor(state, random),
            new WorstRoom(state, random),
            new DifferentDay(state, random),
            new Precedence(state, random),
        ];
        successes = new int[neighbourhoods.Length];
        ForgetSuccesses();
    }

    /// <summary>The counts start at one, for at zero no neighbourhood could be chosen.</summary>
    public void ForgetSuccesses() => Array.Fill(successes, 1);

    /// <summary>Tries one move, which is kept if it raises the augmented objective by no more than the tolerance.</summary>
    public void Search(long tolerance)
    {
        var chosen = Spin();
        if (state.Try(neighbourhoods[chosen].Propose(swap: random.Next(2) == 0), tolerance))
            successes[chosen]++;
    }

    private int Spin()
    {
        Span<double> upTo = stackalloc double[neighbourhoods.Length];
        var total = 0.0;
        for (var i = 0; i < upTo.Length; i++)
            upTo[i] = total += successes[i] * neighbourhoods[i].Violations;
        var (ball, chosen) = (random.NextDouble() * total, 0);
        while (upTo[chosen] <= ball)
            chosen++;
        return chosen;
    }
}

namespace Timetabling.Search.Annealing;

/// <summary>How long an improvement lasts, and how the temperature falls meanwhile.</summary>
/// <param name="Draws">The moves that each thread draws, or <see cref="long.MaxValue"/> to go by the clock alone.</param>
internal sealed record Cooling(double Hottest, double Coldest, long Draws, TimeSpan Time)
{
    /// <summary>From 0 to 1. A count of draws decides alone, and so repeatably, unless it falls behind in the time's second half.</summary>
    public double Progress(long draws, TimeSpan elapsed)
    {
        if (elapsed >= Time || draws >= Draws)
            return 1;
        return Draws == long.MaxValue ? elapsed / Time : Math.Max((double)draws / Draws, (2 * (elapsed / Time)) - 1);
    }

    public double Temperature(double progress) => Hottest * Math.Pow(Coldest / Hottest, progress);

    public static Cooling For(Problem problem, long draws, TimeSpan time, bool isWarm) =>
        new(Knob.D("T0", 8), Knob.D("T1", 0.1), draws, time);
}

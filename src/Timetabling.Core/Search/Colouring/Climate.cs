namespace Timetabling.Search.Colouring;

/// <summary>How one sweep of the colouring search behaves.</summary>
/// <param name="Temperature">In clashes of the usual weight.</param>
/// <param name="IsBreakout">Whether it favours the lectures that clash, and makes their edges heavier.</param>
internal readonly record struct Climate(double Temperature, bool IsBreakout)
{
    static readonly double Hottest = Knob.D("CT0", 0.28), Coldest = Knob.D("CT1", 0.15), BreakoutTemperature = Knob.D("BT", 0.13);
    static readonly int FirstSweeps = Knob.I("FS", 2000), BO = Knob.I("BO", 2);

    /// <summary>
    /// Slow cooling finds the coarse structure of a timetable, and breakout removes the last clashes that it leaves. Nobody knows
    /// how slow an instance needs it, so the two take turns that grow longer.
    /// </summary>
    public static IEnumerable<Climate> Forecast(int thread)
    {
        for (var sweeps = FirstSweeps * (1L + (thread % 2)); ; sweeps *= 3)
        {
            for (var sweep = 0L; sweep < sweeps; sweep++)
                yield return new Climate(Hottest * Math.Pow(Coldest / Hottest, (double)sweep / sweeps), IsBreakout: false);
            for (var sweep = 0L; sweep < (sweeps / BO) + 2 * FirstSweeps; sweep++)
                yield return new Climate(BreakoutTemperature, IsBreakout: true);
        }
    }
}

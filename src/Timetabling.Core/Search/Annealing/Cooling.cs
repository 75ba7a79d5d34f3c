namespace Timetabling.Search.Annealing;

/// <summary>
/// How the temperature falls. Its ends come from the instance's own changes in cost, so that any scale of weights will do.
/// </summary>
internal sealed record Cooling(double Hottest, double Coldest)
{
    // Hot enough to take half of the usual worsenings, and in the end too cold for one in a thousand of the smallest.
    private const double HottestPerUsualChange = 1.5;
    private const double ColdestPerSmallChange = 0.14;

    /// <summary>For a timetable that is good already, whose structure should survive.</summary>
    private const double WarmPerUsualChange = 0.3;

    /// <param name="changes">A sample of the sizes of changes in cost, in order.</param>
    public static Cooling For(List<long> changes, bool isWarmStart)
    {
        var (small, usual) = changes.Count == 0 ? (1, 1) : (changes[changes.Count / 20], changes[changes.Count / 2]);
        return new Cooling(usual * (isWarmStart ? WarmPerUsualChange : HottestPerUsualChange), small * ColdestPerSmallChange);
    }

    /// <param name="progress">From 0 to 1.</param>
    public double Temperature(double progress) => Hottest * Math.Pow(Coldest / Hottest, progress);
}

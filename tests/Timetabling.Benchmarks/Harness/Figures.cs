namespace Timetabling.Benchmarks.Harness;

/// <summary>Sums up and prints measurements.</summary>
internal static class Figures
{
    public static double Median<T>(this IEnumerable<T> runs, Func<T, double> figure)
    {
        var sorted = runs.Select(figure).Order().ToList();
        return (sorted[(sorted.Count - 1) / 2] + sorted[sorted.Count / 2]) / 2;
    }

    /// <summary>Half the width of the 95% confidence interval of the mean, by the normal approximation.</summary>
    public static double Margin<T>(this IReadOnlyCollection<T> runs, Func<T, double> figure)
    {
        var mean = runs.Average(figure);
        return runs.Count < 2 ? 0 : 1.96 * Math.Sqrt(runs.Sum(run => Math.Pow(figure(run) - mean, 2)) / (runs.Count - 1) / runs.Count);
    }

    public static string Seconds(double seconds) =>
        seconds < 0.1 ? $"{seconds:0.000} s" : seconds < 10 ? $"{seconds:0.00} s" : $"{seconds:0.0} s";
}

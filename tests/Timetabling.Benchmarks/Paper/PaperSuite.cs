namespace Timetabling.Benchmarks.Paper;

/// <summary>The experiments of the paper's fifth section, on our instances.</summary>
internal sealed class PaperSuite : ISuite
{
    private const double UniversitySeconds = 20;

    private static readonly int[] Percents = [1, 5, 10, 20, 33, 50, 100];
    private static readonly int[] ViolationLimits = [100, 300, 1000, 3000, 6000];
    private static readonly int[] Counts = [1, 3, 5];
    private static readonly int[] RoundLengths = [25, 50, 75];
    private static readonly CurriculumOrder[] Orders = Enum.GetValues<CurriculumOrder>();

    public string Name => "paper";

    public string Summary =>
        "The paper's experiments, on one thread. A cell is the mean iterations, their 95% margin, and the mean CPU time.";

    public void Run(Bench bench)
    {
        // The first runs are made before the code is fully compiled, and are thrown away.
        foreach (var input in bench.Universities("sub200", "full").Take(1))
            Trials.Compare(bench, input, [new(SplitOptions.Whole)], seeds: 20, UniversitySeconds);

        bench.Universities("sub200").ForEach(input => StoppingCriteria(bench, input));
        bench.Universities("sub200", "full").ForEach(input => Increments(bench, input));
        Competition(bench);
    }

    private static void StoppingCriteria(Bench bench, Input input)
    {
        var grid = from s1 in RoundLengths from s2 in Counts from s3 in Counts select new Setting(SplitOptions.Whole, s1, s2, s3);
        var trials = Trials.Compare(bench, input, grid, seeds: 15, UniversitySeconds);
        var table = new MarkdownTable($"S1, S2 and S3 on {input.Name}, undivided", ["S1", "S2", .. Counts.Select(s3 => $"S3 = {s3}")]);
        foreach (var row in grid.Chunk(Counts.Length))
            table.Add([row[0].S1, row[0].S2, .. row.Select(setting => trials[setting])]);
    }

    private static void Increments(Bench bench, Input input)
    {
        var settings = Orders.SelectMany(order => Percents.Select(percent => Fixed(percent, order)))
            .Concat(ViolationLimits.Select(Adaptive));
        var trials = Trials.Compare(bench, input, settings, seeds: 20, UniversitySeconds);

        var sizes = new MarkdownTable($"Fixed increments on {input.Name}", ["Increment", .. Orders.Select(order => $"{order}")]);
        foreach (var percent in Percents)
            sizes.Add([$"{percent}%", .. Orders.Select(order => trials[Fixed(percent, order)])]);

        var limits = new MarkdownTable($"Violation-based increments on {input.Name}", "Violations", "Increments (seed 1)", "Degree");
        foreach (var limit in ViolationLimits)
            limits.Add(limit, Splitter.Split(input.Instance, Adaptive(limit).Split).Increments.Count, trials[Adaptive(limit)]);

        var lines = Orders.Select(order => ($"{order}", Array.ConvertAll(Percents, size => trials[Fixed(size, order)].Iterations / 1000)));
        var labels = Array.ConvertAll(Percents, percent => $"{percent}%");
        new LineChart($"Thousands of iterations to a feasible timetable of {input.Name}", "Curricula in an increment", labels, [.. lines])
            .Save(Path.Combine(bench.Options.Output, $"increments-{input.Name}.svg"));

        static Setting Fixed(int percent, CurriculumOrder order) => new(new SplitOptions { Order = order, Percent = percent });

        static Setting Adaptive(int limit) => new(new SplitOptions { Order = CurriculumOrder.Degree, MaxViolations = limit });
    }

    private static void Competition(Bench bench)
    {
        int[] percents = [100, 50, 25];
        var active = Array.ConvertAll(percents, percent => new Setting(SplitOptions.Whole with { Percent = percent }));
        Setting[] settings = [.. active, .. active.Select(setting => setting with { S1 = 75, S3 = 5 })];
        var columns = settings.Select(setting => $"({setting.S1},{setting.S2},{setting.S3}) {setting.Split.Percent}%");
        var table = new MarkdownTable("Adapted ITC-2007 instances", ["Instance", .. columns]);
        var all = new List<Dictionary<Setting, Trials>>();
        foreach (var original in bench.Stored("curriculum-based", "comp*.ctt"))
        {
            var input = Input.Save(AdaptedInstance.Of(original.Instance), bench.Scratch($"{original.Name}.json"));
            all.Add(Trials.Compare(bench, input, settings, seeds: 30, seconds: 2));
            table.Add([input.Name, .. settings.Select(setting => all[^1][setting])]);
        }

        var winners = all.ConvertAll(row => row.MinBy(cell => cell.Value.Iterations).Key);
        if (all.Count > 0)
            table.Add(["Fewest iterations on", .. settings.Select(setting => $"{winners.Count(setting.Equals)}")]);
    }
}

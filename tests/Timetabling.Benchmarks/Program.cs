using System.Runtime.InteropServices;
using Timetabling;

var suites = ISuite.All();
try
{
    var options = BenchmarkOptions.Parse(args, [.. suites.Select(suite => suite.Name)]);
    if (options.Suites.Count == 0)
    {
        Console.WriteLine("Usage: build.ps1 Benchmark SUITE... [OPTION=VALUE...]\n\nSuites");
        suites.ForEach(suite => Console.WriteLine($"  {suite.Name,-13}{suite.Summary}"));
        Console.WriteLine($"\nOptions\n{BenchmarkOptions.Help}");
        return 0;
    }

    using var bench = new Bench(options);
    Console.WriteLine($"{RuntimeInformation.OSDescription}, {Environment.ProcessorCount} cores, {RuntimeInformation.FrameworkDescription}");
    foreach (var suite in options.Suites.Select(name => suites.Single(suite => suite.Name == name)))
    {
        Console.WriteLine($"\n## {suite.Name}\n\n{suite.Summary}");
        suite.Run(bench);
    }

    return bench.Referee.Disputes == 0 ? 0 : 1;
}
catch (Exception trouble) when (trouble is BenchmarkException or InvalidInputException or IOException)
{
    Console.Error.WriteLine(trouble.Message);
    return 2;
}

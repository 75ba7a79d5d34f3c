using System.ComponentModel;
using System.Diagnostics;

namespace Timetabling.Benchmarks.Harness;

/// <summary>Another program that has run to its end, or was ended at its time limit.</summary>
internal sealed record ChildProcess(int ExitCode, string Output, string Errors, double Seconds)
{
    public string LastLine => Output.TrimEnd().Split('\n')[^1].Trim();

    public string Text => $"{Output}\n{Errors}".Trim();

    public static bool IsInstalled(string program) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .Any(folder => File.Exists(Path.Combine(folder, OperatingSystem.IsWindows() ? program + ".exe" : program)));

    public static ChildProcess Run(string program, IEnumerable<string> arguments, TimeSpan limit, string folder = "")
    {
        var clock = Stopwatch.StartNew();
        using var process = Start(new ProcessStartInfo(program, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = folder,
        });
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        if (!process.WaitForExit(limit))
            process.Kill(entireProcessTree: true);
        process.WaitForExit();
        return new ChildProcess(process.ExitCode, output.Result, errors.Result, clock.Elapsed.TotalSeconds);
    }

    private static Process Start(ProcessStartInfo start)
    {
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception trouble)
        {
            throw new BenchmarkException($"{start.FileName} could not be started: {trouble.Message}");
        }
    }
}

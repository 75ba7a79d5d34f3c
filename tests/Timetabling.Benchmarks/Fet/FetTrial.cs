using System.Diagnostics;
using Timetabling.Formats;
using Timetabling.Formats.Fet;

namespace Timetabling.Benchmarks.Fet;

/// <summary>What became of one FET file. A time is null where no timetable was found.</summary>
/// <param name="Objection">Where FET and our check disagree about a timetable. Empty if they agree.</param>
internal sealed record FetTrial(Input Input, int Lectures, double? Ours, double? Theirs, bool IsAccepted, string Objection)
{
    /// <summary>Null for a file that is refused.</summary>
    public static FetTrial? Run(Input input, string folder, double seconds, bool withFetSolve)
    {
        var clock = Stopwatch.StartNew();
        if (TryImport(input.Path) is not { } instance)
            return null;
        var options = new SolveOptions { Threads = 1, FeasibleOnly = true, Timeout = TimeSpan.FromSeconds(seconds) };
        var timetable = Solver.Solve(instance, options, CancellationToken.None);
        double? ours = timetable.IsFeasible ? clock.Elapsed.TotalSeconds : null;

        var example = new FetExample(input.Path, instance, Directory.CreateDirectory(folder).FullName);
        var (theirs, theirSeconds) = withFetSolve ? example.Solve(seconds) : default;
        var toOurs = timetable.IsFeasible ? example.ObjectionTo(timetable) : "";
        var toTheirs = theirs switch
        {
            { IsFeasible: false } => $"We refuse FET's timetable: {theirs.Violations[0]}",
            not null when timetable.Status == TimetableStatus.Impossible => $"FET solves what we call impossible: {timetable.Reasons[0]}",
            _ => "",
        };
        Directory.Delete(folder, recursive: true);
        var isAccepted = timetable.IsFeasible && toOurs.Length == 0;
        var objection = $"{toOurs} {toTheirs}".Trim();
        return new FetTrial(input, instance.Lectures.Count, ours, theirs is null ? null : theirSeconds, isAccepted, objection);
    }

    private static Instance? TryImport(string path)
    {
        try
        {
            return FetReader.Read(path, ReadOptions.Default);
        }
        catch (InvalidInputException)
        {
            return null;
        }
    }
}

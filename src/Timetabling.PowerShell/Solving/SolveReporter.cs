using System.Management.Automation;

namespace Timetabling.PowerShell;

/// <summary>Tells the user how a solve is going and how it ended. It must be called on the pipeline's thread.</summary>
internal sealed class SolveReporter(Cmdlet cmdlet, Instance instance)
{
    private const int ReasonsInWarning = 3;

    /// <summary>Scripts number their own bars from 0, and the same number would overwrite theirs.</summary>
    private const int ActivityId = 7_000;

    private SolvePhase? phase;

    private string Activity => $"Solving {instance}";

    public void Show(SolveProgress progress)
    {
        var status = $"{progress.Phase}: {progress.Detail}";
        if (progress.Phase != phase)
            cmdlet.WriteVerbose(status);
        phase = progress.Phase;
        cmdlet.WriteProgress(new(ActivityId, Activity, status) { PercentComplete = Math.Clamp((int)(progress.Fraction * 100), 0, 100) });
    }

    public void Conclude(Timetable timetable)
    {
        if (phase is not null)
            cmdlet.WriteProgress(new(ActivityId, Activity, "Done") { RecordType = ProgressRecordType.Completed });
        cmdlet.WriteVerbose($"{timetable}: {timetable.Statistics}.");
        if (timetable.IsFeasible)
            return;

        var verdict = timetable.Status == TimetableStatus.Impossible
            ? $"{instance} has no feasible timetable."
            : $"No feasible timetable of {instance} was found. A longer -TimeoutSeconds or another -Seed may find one.";
        cmdlet.WriteWarning(string.Join(Environment.NewLine, [
            verdict,
            .. timetable.Reasons.Take(ReasonsInWarning).Select(reason => $"- {reason}"),
            $"The result is the best attempt. See its .Reasons ({timetable.Reasons.Count}) and .Violations ({timetable.Violations.Count}).",
        ]));
    }
}

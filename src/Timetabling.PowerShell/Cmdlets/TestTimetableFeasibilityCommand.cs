using System.Management.Automation;

namespace Timetabling.PowerShell;

[Cmdlet(VerbsDiagnostic.Test, "TimetableFeasibility", DefaultParameterSetName = "Boolean")]
[OutputType(typeof(bool), ParameterSetName = ["Boolean"])]
[OutputType(typeof(FeasibilityReport), ParameterSetName = [nameof(Detailed)])]
[OutputType(typeof(Timetable), ParameterSetName = [nameof(PassThru)])]
public sealed class TestTimetableFeasibilityCommand : TimetablingCmdlet
{
    private const int ViolationsInMessage = 5;

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    public Timetable Timetable { get; set; } = null!;

    [Parameter(ParameterSetName = nameof(Detailed))]
    public SwitchParameter Detailed { get; set; }

    [Parameter(ParameterSetName = nameof(PassThru))]
    public SwitchParameter PassThru { get; set; }

    protected override void ProcessRecord()
    {
        if (Detailed)
            WriteObject(new FeasibilityReport(Timetable));
        else if (!PassThru)
            WriteObject(Timetable.IsFeasible);
        else if (Timetable.IsFeasible)
            WriteObject(Timetable);
        else
            WriteError(new(new InvalidOperationException(Refusal()), "TimetableNotFeasible", ErrorCategory.InvalidResult, Timetable));
    }

    private string Refusal() => string.Join(Environment.NewLine, [
        "The timetable is not feasible.",
        .. Timetable.Violations.Take(ViolationsInMessage).Select(violation => $"- {violation}"),
        $"Test-TimetableFeasibility -Detailed lists all violations ({Timetable.Violations.Count}).",
    ]);
}

namespace Timetabling;

/// <summary>What Test-TimetableFeasibility -Detailed found.</summary>
public sealed class FeasibilityReport
{
    internal FeasibilityReport(Timetable timetable) =>
        (Violations, UncheckedRules) = (timetable.Violations, timetable.Provenance.UncheckedRules);

    public bool IsFeasible => Violations.Count == 0;

    public ValueList<Violation> Violations { get; }

    /// <summary>The rules that a table read without an instance gave no data for.</summary>
    public ValueList<RuleKind> UncheckedRules { get; }
}

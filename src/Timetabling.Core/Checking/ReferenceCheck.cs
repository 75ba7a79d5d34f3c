using Timetabling.Checking.Rules;

namespace Timetabling.Checking;

/// <summary>The plain check of every hard rule. It shares no code with the search, and has the last word.</summary>
internal static class ReferenceCheck
{
    public static List<Violation> Of(Timetable timetable)
    {
        var schedule = new Schedule(timetable);
        var findings = Findings(schedule).ToList();
        var violations = timetable.Provenance.RowViolations.ToList();
        if (findings.Count > 0)
            violations.AddRange(findings.GroupBy(finding => finding with { Term = null }).Select(terms => Report(schedule, terms)));
        return violations;
    }

    public static IEnumerable<Finding> Findings(Schedule schedule) =>
        UnplacedRule.Check(schedule)
            .Concat(ClashRule.Check(schedule))
            .Concat(RoomRule.Check(schedule))
            .Concat(WorkloadRule.Check(schedule))
            .Concat(DifferentDayRule.Check(schedule))
            .Concat(PrecedenceRule.Check(schedule))
            .Concat(TravelRule.Check(schedule))
            .Concat(UnavailableRule.Check(schedule))
            .Concat(PinRule.Check(schedule))
            .Concat(schedule.Instance.Rules.Where(rule => rule.IsHard).SelectMany(rule => StatedRule.Check(schedule, rule)));

    /// <summary>Makes one violation of a finding that repeats in several terms.</summary>
    private static Violation Report(Schedule schedule, IGrouping<Finding, Finding> repeats)
    {
        var (finding, instance) = (repeats.Key, schedule.Instance);
        var terms = repeats.Select(repeat => repeat.Term?.Id ?? "").Where(id => id.Length > 0).Distinct().ToList();
        var sourceRows = schedule.Timetable.Provenance.SourceRows;
        var rows = sourceRows.Count == 0
            ? []
            : finding.Lectures.Select(lecture => sourceRows[instance.Index.Lectures[lecture.Id]]).Where(row => row.Length > 0).ToList();
        var message = finding.Text
            + (terms.Count > 0 && instance.Terms.Count > 1 ? $", in {Words.List(terms)}." : ".")
            + (rows.Count > 0 ? $" See {(rows.Count == 1 ? "row" : "rows")} {Words.List(rows)}." : "");
        return new Violation(finding.Kind, message, [.. finding.Lectures.Select(lecture => lecture.Id)])
        {
            OwnerKind = finding.Owner?.Kind,
            Owner = finding.Owner?.Id ?? "",
            Terms = string.Join(';', terms),
            Day = finding.Day is { } day ? instance.Week.Days[day] : "",
            Start = finding.Start is { } start ? instance.Week.Slots[start].Start.ToString() : "",
            Amount = finding.Amount,
            SourceRows = string.Join(';', rows),
        };
    }
}

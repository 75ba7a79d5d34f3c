namespace Timetabling.Checking;

/// <summary>Turns what the rules found into violations: whole sentences, with their terms and source rows.</summary>
internal static class ViolationReport
{
    public static List<Violation> Of(Timetable timetable, List<Finding> findings)
    {
        // A row that could not be read leaves its lecture without a time or room, and has said why already.
        var ofRows = timetable.Provenance.RowViolations;
        var explained = ofRows.SelectMany(violation => violation.Lectures.Select(id => (violation.Kind, id))).ToHashSet();
        var found = findings
            .Where(finding => !explained.Contains((finding.Kind, finding.Lectures[0].Id)))
            .GroupBy(finding => finding with { Term = null })
            .Select(repeats => Report(timetable, repeats));
        return [.. ofRows, .. found];
    }

    /// <summary>Makes one violation of a finding that repeats in several terms.</summary>
    private static Violation Report(Timetable timetable, IGrouping<Finding, Finding> repeats)
    {
        var (finding, instance) = (repeats.Key, timetable.Instance);
        var terms = repeats.Select(repeat => repeat.Term?.Id ?? "").Where(id => id.Length > 0).Distinct().ToList();
        var sourceRows = timetable.Provenance.SourceRows;
        var rows = sourceRows.Count == 0
            ? []
            : finding.Lectures.Select(lecture => sourceRows[instance.Index.Lectures[lecture.Id]]).Where(row => row.Length > 0).ToList();
        var message = finding.Text
            + (terms.Count > 0 && instance.Terms.Count > 1 ? $", in {Words.List(terms)}. " : ". ")
            + finding.Advice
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

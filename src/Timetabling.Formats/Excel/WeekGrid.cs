using Timetabling.Checking;
using Timetabling.Formats.Publishing;

namespace Timetabling.Formats.Excel;

/// <summary>One owner's week in one term, drawn on one printed page: a title, the days, and a row for each slot.</summary>
/// <param name="Lectures">The placed ones that run in the term.</param>
/// <param name="Unplaced">How many more should.</param>
internal sealed record WeekGrid(Owner Owner, Term Term, int[] Lectures, int Unplaced)
{
    // A landscape page that fits on both A4 and Letter, in points down and in characters across.
    private const double PageHeight = 515, PageWidth = 146;
    private const double TitleHeight = 24, DaysHeight = 17, LowestSlot = 12, TallestSlot = 80;
    private const double TimeWidth = 11, NarrowestDay = 16, WidestDay = 255;
    private const int HeadingRows = 2, NamesInCell = 4;

    public static int Rows(Week week) => HeadingRows + week.Slots.Count;

    public static SheetLayout Layout(Week week)
    {
        var dayWidth = Math.Min(((Zoom(week) * PageWidth) - TimeWidth) / week.Days.Count, WidestDay);
        return new([(Zoom(week) * PageWidth) - (dayWidth * week.Days.Count), .. week.Days.Select(_ => dayWidth)]) { Blank = Look.Free };
    }

    public void Draw(StreamedSheet sheet, Excerpt excerpt)
    {
        var week = excerpt.Instance.Week;
        var missing = Unplaced == 0 ? "" : $"⚠ {Words.Count(Unplaced, "lecture")} not placed";
        var title = Dotted(Owner.Label, Term.Name ?? Term.Id, excerpt.Instance.Name, missing);
        sheet.AddRow([new Entry(Look.Title, title)], TitleHeight, blank: Look.Plain);
        sheet.AddRow([new Entry(Look.Header), .. week.Days.Select(day => new Entry(Look.Header, day))], DaysHeight);

        var height = Math.Min(((Zoom(week) * PageHeight) - TitleHeight - DaysHeight) / week.Slots.Count, TallestSlot);
        var days = week.Days.Select((_, day) => Column(excerpt.Publication, day)).ToList();
        for (var slot = 0; slot < week.Slots.Count; slot++)
            sheet.AddRow([new Entry(Look.Time, week.Slots[slot].ToString()), .. days.Select(day => day[slot])], Math.Floor(height));
    }

    /// <summary>A week too large for the page is drawn larger in both directions, so that fitting its width also fits its height.</summary>
    private static double Zoom(Week week) => Math.Max(1, Math.Max(
        (TitleHeight + DaysHeight + (week.Slots.Count * LowestSlot)) / PageHeight,
        (TimeWidth + (week.Days.Count * NarrowestDay)) / PageWidth));

    private Entry[] Column(Publication publication, int day)
    {
        var week = publication.Instance.Week;
        Entry[] column = [.. week.Slots.Select((_, slot) => week.Covers(week.Breaks, day, slot) ? new Entry(Look.Break) : default)];
        var waiting = new Queue<int>(Lectures.Where(lecture => publication.Timetable.Placements[lecture].Day == day).OrderBy(StartOf));
        while (waiting.TryDequeue(out var first))
        {
            // Lectures that overlap share one cell, so that none is hidden.
            List<int> block = [first];
            var (start, end) = (StartOf(first), publication.EndOf(first));
            while (waiting.TryPeek(out var next) && StartOf(next) < end)
            {
                block.Add(waiting.Dequeue());
                end = Math.Max(end, publication.EndOf(next));
            }

            column.AsSpan(start..end).Clear();
            column[start] = Block(publication, block) with { Rows = end - start };
        }

        return column;

        int StartOf(int lecture) => publication.Timetable.Placements[lecture].Start;
    }

    private Entry Block(Publication publication, List<int> block)
    {
        var lectures = publication.Instance.Lectures;
        if (block is not [var only])
            return new(Look.Violation, string.Join('\n', ["⚠ Clash", .. block.Select(lecture => lectures[lecture].Label)]));

        var text = $"{publication.TitleOf(lectures[only])}\n{Details(publication, only)}".TrimEnd();
        if (publication.ViolationsOf(only).Length > 0)
            return new(Look.Violation, "⚠ " + text);
        var courses = Lectures.Select(lecture => lectures[lecture].Course ?? lectures[lecture].Id).Distinct().ToList();
        return new(Looks.OfLecture(courses.IndexOf(lectures[only].Course ?? lectures[only].Id)), text);
    }

    /// <summary>The room, professors and curricula, but for the kind whose week this is.</summary>
    private string Details(Publication publication, int position)
    {
        var lecture = publication.Instance.Lectures[position];
        var professors = publication.ProfessorsOf(lecture).Select(professor => professor.Name ?? professor.Id);
        return Dotted(
            Owner is Room ? null : publication.RoomOf(position)?.Id,
            Owner is Professor ? null : Words.List(professors, NamesInCell),
            Owner is Curriculum ? null : Words.List(lecture.Curricula, NamesInCell));
    }

    private static string Dotted(params string?[] parts) => string.Join(" · ", parts.Where(part => !string.IsNullOrEmpty(part)));
}

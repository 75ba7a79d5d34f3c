using Timetabling.Formats.Publishing;

namespace Timetabling.Formats.Excel;

/// <summary>
/// The weekly grids, stacked one page below another on a few sheets, behind an index of links. A sheet for each owner would
/// mean thousands of tabs, and names cut to 31 characters.
/// </summary>
internal static class WeekSheets
{
    public static void Add(StreamedWorkbook workbook, Excerpt excerpt)
    {
        var stacks = excerpt.Owners
            .SelectMany(owner => GridsOf(excerpt.Publication, owner))
            .GroupBy(grid => grid.Owner.Kind)
            .SelectMany(kind => kind.Chunk(StreamedSheet.MostPages).Select((grids, part) => new Stack(SheetName(kind.Key, part), grids)))
            .ToList();
        if (stacks.Count == 0)
            return;

        var week = excerpt.Instance.Week;
        string[] header = ["Week of", "Name", "Kind", "Term", "Lectures", "Sheet", "Page"];
        workbook.AddTable("Index", header, stacks.SelectMany(stack => Index(stack, WeekGrid.Rows(week))));
        foreach (var stack in stacks)
            workbook.AddSheet(stack.Name, WeekGrid.Layout(week), sheet => Draw(stack, sheet, excerpt));
    }

    private static IEnumerable<WeekGrid> GridsOf(Publication publication, Owner owner)
    {
        var terms = publication.Instance.Index.EveryTerm;
        for (var term = 0; term < terms.Count; term++)
        {
            var lectures = Array.FindAll(publication.LecturesOf(owner), lecture => publication.RunsIn(lecture, term));
            var placed = Array.FindAll(lectures, lecture => publication.Timetable.Placements[lecture].IsPlaced);
            if (lectures.Length > 0)
                yield return new WeekGrid(owner, terms[term], placed, lectures.Length - placed.Length);
        }
    }

    private static string SheetName(OwnerKind kind, int part) => part == 0 ? $"{kind} weeks" : $"{kind} weeks {part + 1}";

    // A link to the whole grid makes Excel scroll all of it into view.
    private static IEnumerable<Entry[]> Index(Stack stack, int gridRows) => stack.Grids.Select((grid, page) => new[]
    {
        new Entry(Look.Link, grid.Owner.Id) { Link = $"'{stack.Name}'!A{(page * gridRows) + 1}:A{(page + 1) * gridRows}" },
        grid.Owner.Name, grid.Owner.Kind.ToString(), grid.Term.Id, grid.Lectures.Length, stack.Name, page + 1,
    });

    private static void Draw(Stack stack, StreamedSheet sheet, Excerpt excerpt)
    {
        foreach (var grid in stack.Grids)
        {
            if (sheet.Rows > 0)
                sheet.EndPage();
            grid.Draw(sheet, excerpt);
        }
    }

    private sealed record Stack(string Name, WeekGrid[] Grids);
}

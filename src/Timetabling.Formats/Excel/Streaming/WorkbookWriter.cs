using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;

namespace Timetabling.Formats.Excel;

/// <summary>
/// Writes a workbook one sheet at a time. It uses the Open XML SDK directly, because ClosedXML would hold the thousands of
/// weekly grids of a university in memory at once.
/// </summary>
internal sealed class WorkbookWriter
{
    private const int MostRows = 1_048_576;
    private const int NarrowestColumn = 8, WidestColumn = 70, RowsThatSetWidths = 500, FilterButtonWidth = 4;
    private const int LineHeight = 15, TallestRow = 409;

    private readonly WorkbookPart workbook;
    private readonly Action<string> warn;
    private readonly SharedStrings strings;
    private readonly Sheets sheets = new();
    private readonly DefinedNames names = new();

    private WorkbookWriter(WorkbookPart workbook, Action<string> warn) => (this.workbook, this.warn, strings) = (workbook, warn, new(warn));

    /// <param name="fill">Adds the sheets, among them at least one table.</param>
    public static void Write(Stream stream, Action<string> warn, Action<WorkbookWriter> fill)
    {
        using var document = SpreadsheetDocument.Create(stream, SpreadsheetDocumentType.Workbook);
        var writer = new WorkbookWriter(document.AddWorkbookPart(), warn);
        fill(writer);
        writer.strings.Save(writer.workbook.AddNewPart<SharedStringTablePart>());
        writer.workbook.AddNewPart<WorkbookStylesPart>().Stylesheet = Looks.Stylesheet();
        writer.workbook.Workbook = new Workbook(new BookViews(new WorkbookView()), writer.sheets, writer.names);
    }

    /// <param name="name">One of our own, never a user's text: sheet names are too restricted for that.</param>
    public void AddSheet(string name, SheetLayout layout, Action<SheetWriter> fill)
    {
        var part = workbook.AddNewPart<WorksheetPart>();
        sheets.AppendChild(new Sheet { Name = name, Id = workbook.GetIdOfPart(part), SheetId = (uint)sheets.ChildElements.Count + 1 });
        var rows = SheetWriter.Write(part, strings, layout, fill);
        if (!layout.IsTable)
            return;

        var position = (uint)sheets.ChildElements.Count - 1;
        var range = $"'{name}'!$A$1:${SheetWriter.ColumnName(layout.Widths.Length - 1)}${rows}";
        names.AppendChild(new DefinedName(range) { Name = "_xlnm._FilterDatabase", LocalSheetId = position, Hidden = true });
        names.AppendChild(new DefinedName($"'{name}'!$1:$1") { Name = "_xlnm.Print_Titles", LocalSheetId = position });
    }

    /// <summary>A sheet with a header that stays in view, filters its columns and is repeated on each printed page.</summary>
    public void AddTable(string name, string[] header, IEnumerable<Entry[]> rows, int? barColumn = null)
    {
        var sample = rows.Take(RowsThatSetWidths).ToList();
        var widths = header.Select((title, column) =>
            sample.Select(row => row[column].Text?.Length ?? 0).Append(title.Length).Max() + FilterButtonWidth);
        var layout = new SheetLayout([.. widths.Select(width => (double)Math.Clamp(width, NarrowestColumn, WidestColumn))])
        {
            IsTable = true,
            BarColumn = barColumn,
        };
        AddSheet(name, layout, sheet =>
        {
            sheet.AddRow([.. header.Select(title => new Entry(Look.Header, title))]);
            foreach (var row in rows)
            {
                if (sheet.Rows == MostRows)
                {
                    warn($"The sheet '{name}' was cut at Excel's limit of {MostRows} rows.");
                    break;
                }

                sheet.AddRow(row, HeightOf(row));
            }
        });
    }

    // LibreOffice does not fit a row to wrapped text by itself.
    private static double? HeightOf(Entry[] row) => Array.Find(row, entry => entry.Look == Look.Paragraph).Text is { } paragraph
        ? Math.Min(((paragraph.Length / WidestColumn) + 1) * LineHeight, TallestRow)
        : null;
}

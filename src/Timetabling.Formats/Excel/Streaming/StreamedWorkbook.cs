using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;

namespace Timetabling.Formats.Excel;

/// <summary>
/// Writes a workbook one sheet at a time. It uses the Open XML SDK directly, because ClosedXML would hold the thousands of
/// weekly grids of a university in memory at once.
/// </summary>
internal sealed class StreamedWorkbook(Stream stream, Action<string> warn, CancellationToken cancellation) : IDisposable
{
    private const int NarrowestColumn = 8, WidestColumn = 70, RowsThatSetWidths = 500, FilterButtonWidth = 4;
    private const int LineHeight = 15, TallestRow = 409;

    private readonly SpreadsheetDocument document = SpreadsheetDocument.Create(stream, SpreadsheetDocumentType.Workbook);
    private readonly SharedStrings strings = new(warn);
    private readonly Action<string> warn = warn;
    private readonly Sheets sheets = new();
    private readonly DefinedNames names = new();

    private WorkbookPart Book => field ??= document.AddWorkbookPart();

    /// <summary>Follows the last sheet. At least one must be a table.</summary>
    public void Finish()
    {
        strings.Save(Book.AddNewPart<SharedStringTablePart>());
        Book.AddNewPart<WorkbookStylesPart>().Stylesheet = Looks.Stylesheet();
        Book.Workbook = new Workbook(new BookViews(new WorkbookView()), sheets, names);
    }

    public void Dispose() => document.Dispose();

    /// <param name="name">One of our own, never a user's text: sheet names are too restricted for that.</param>
    public void AddSheet(string name, SheetLayout layout, Action<StreamedSheet> fill)
    {
        var part = Book.AddNewPart<WorksheetPart>();
        sheets.AppendChild(new Sheet { Name = name, Id = Book.GetIdOfPart(part), SheetId = (uint)sheets.ChildElements.Count + 1 });
        var rows = StreamedSheet.Write(part, strings, layout, fill, cancellation);
        if (!layout.IsTable)
            return;

        var position = (uint)sheets.ChildElements.Count - 1;
        var range = $"'{name}'!$A$1:${Tables.Sheet.Letters(layout.Widths.Length - 1)}${rows}";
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
                if (sheet.Rows == Tables.Sheet.MostRows)
                {
                    warn($"The sheet '{name}' was cut at Excel's limit of {Tables.Sheet.MostRows} rows.");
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

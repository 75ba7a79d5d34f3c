using System.Globalization;
using ClosedXML.Excel;

namespace Timetabling.Formats.Tables;

/// <summary>Writes tables as a workbook that is made for editing: with notes, drop-downs, and columns that keep text as text.</summary>
internal static class WorkbookWriter
{
    /// <summary>A hidden sheet, because a drop-down holds only 255 characters of its own.</summary>
    public const string ChoiceSheet = "Choices";

    private const int NarrowestColumn = 10;
    private const int WidestColumn = 60;

    // Excel counts the days of 1900 wrongly, and has none before.
    private const int FirstYear = 1901;

    public static void Write(IReadOnlyList<Draft> drafts, Stream stream)
    {
        using var workbook = new XLWorkbook();
        var sheets = drafts.Select(draft => (Sheet: workbook.AddWorksheet(draft.Layout.Name), Draft: draft)).ToList();
        workbook.AddWorksheet(ChoiceSheet).Hide();
        foreach (var (sheet, draft) in sheets)
            Fill(sheet, draft);
        workbook.SaveAs(stream);
    }

    private static void Fill(IXLWorksheet sheet, Draft draft)
    {
        var position = 0;
        foreach (var column in draft.Layout.Columns)
        {
            var cells = draft.Rows.Select(row => Pieces(row[column], column, sheet.Name)).ToList();
            var count = cells.Select(pieces => pieces.Count).DefaultIfEmpty(1).Max();
            for (var piece = 0; piece < count; piece++)
            {
                var header = piece == 0 ? column.Name : FormattableString.Invariant($"{column.Name} {piece + 1}");
                Fill(sheet.Column(++position), column, header, cells.ConvertAll(pieces => pieces.ElementAtOrDefault(piece) ?? ""));
            }
        }

        var headers = sheet.Range(1, 1, 1, position).Style;
        headers.Font.SetBold().Font.SetFontColor(XLColor.White).Fill.SetBackgroundColor(XLColor.FromArgb(0x1F, 0x4E, 0x79));
        sheet.SheetView.Freeze(1, 1);
    }

    private static void Fill(IXLColumn target, Column column, string header, List<string> texts)
    {
        target.Style.NumberFormat.Format = column.Kind switch { ColumnKind.Number => "0", ColumnKind.Date => "yyyy-mm-dd", _ => "@" };
        target.Width = Math.Clamp(texts.Append(header).Max(text => text.Length) + 3, NarrowestColumn, WidestColumn);
        var note = target.Cell(1).SetText(header).CreateComment();
        note.SetAuthor("Timetabling").AddText(column.Note);
        note.Style.Size.SetWidth(45).Size.SetHeight(60);
        for (var row = 0; row < texts.Count; row++)
        {
            if (texts[row].Length > 0)
                Set(target.Cell(row + 2), column.Kind, texts[row]);
        }

        OfferChoices(target, column);
    }

    private static void Set(IXLCell cell, ColumnKind kind, string text)
    {
        if (kind == ColumnKind.Number)
            cell.Value = int.Parse(text, CultureInfo.InvariantCulture);
        else if (kind == ColumnKind.Date && DateTime.ParseExact(text, Cell.DateFormat, CultureInfo.InvariantCulture) is { Year: >= FirstYear } date)
            cell.Value = date;
        else
            cell.SetText(text);
    }

    private static void OfferChoices(IXLColumn target, Column column)
    {
        var (sheet, number) = (target.Worksheet, target.ColumnNumber());
        IXLRange choices;
        if (column.ChoiceSheet is { } name)
        {
            choices = sheet.Workbook.Worksheet(name).Range(2, 1, Sheet.MostRows, 1);
        }
        else if (column.Choices.Length > 0)
        {
            var store = sheet.Workbook.Worksheet(ChoiceSheet);
            choices = store.Cell(1, (store.LastColumnUsed()?.ColumnNumber() ?? 0) + 1).InsertData(column.Choices);
        }
        else
        {
            return;
        }

        // A list of ids only offers: a cell may hold several, or a name that has no row of its own.
        var validation = sheet.Range(2, number, Sheet.MostRows, number).CreateDataValidation();
        validation.List(choices);
        validation.ShowErrorMessage = column.ChoiceSheet is null;
    }

    /// <summary>A list that is too long for one cell goes on in further columns.</summary>
    private static List<string> Pieces(string text, Column column, string sheetName)
    {
        if (text.Length < ExcelText.LongestCell)
            return [text];

        var pieces = new List<string>();
        var (members, length) = (new List<string>(), 0);
        foreach (var member in column.Kind == ColumnKind.List && column != SettingSheet.Value ? CellText.Split(text) : [text])
        {
            if (member.Length >= ExcelText.LongestCell)
            {
                var place = $"sheet {sheetName}, column {column.Name}";
                throw new InvalidInputException(new InputFault(null, place, member, "is too long for a cell.", "Export to .json or to a folder."));
            }

            if ((length += member.Length + 1) > ExcelText.LongestCell)
            {
                pieces.Add(string.Join(';', members));
                (members, length) = ([], member.Length + 1);
            }

            members.Add(member);
        }

        return [.. pieces, string.Join(';', members)];
    }
}

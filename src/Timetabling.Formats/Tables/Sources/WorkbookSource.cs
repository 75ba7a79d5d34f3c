using System.Globalization;
using ClosedXML.Excel;

namespace Timetabling.Formats.Tables;

/// <summary>Reads the sheets of an .xlsx workbook.</summary>
internal static class WorkbookSource
{
    /// <param name="isEnough">Says whether the sheet of this name is all that is wanted, which spares loading the others.</param>
    public static List<Sheet> Read(string path, Func<string, bool>? isEnough = null)
    {
        // The workbook may be open in Excel.
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        try
        {
            WorkbookPackage.Check(path, file);
            using var part = isEnough is null ? null : WorkbookPackage.Excerpt(file, isEnough);
            file.Position = 0;
            using var workbook = new XLWorkbook(part ?? (Stream)file);
            return [.. workbook.Worksheets.Select(worksheet => Read(path, worksheet))];
        }
        catch (Exception failure) when (failure is not (InvalidInputException or OutOfMemoryException))
        {
            // ClosedXML has no exception of its own for a damaged file: it fails with whatever it runs into.
            throw Refusal.Of(path, $"This is not a readable workbook ({failure.Message})", "Open it in Excel and save it as .xlsx.");
        }
    }

    private static Sheet Read(string path, IXLWorksheet worksheet)
    {
        var rows = new List<SheetRow>();
        var sheet = new Sheet(SheetSource.Workbook, path, worksheet.Name, rows);
        var values = new List<(int Row, int Column, Cell Cell)>();
        var width = 0;
        foreach (var source in worksheet.CellsUsed(XLCellsUsedOptions.Contents))
        {
            if (Read(source) is not { IsBlank: false } cell)
                continue;
            var address = source.Address;
            values.Add((address.RowNumber, address.ColumnNumber - 1, cell));
            width = Math.Max(width, address.ColumnNumber);
        }

        foreach (var (number, column, cell) in values)
        {
            if (rows.Count == 0 || rows[^1].Number != number)
            {
                sheet.CheckSize(number, width, (rows.Count + 1L) * width);
                rows.Add(new SheetRow(number, [.. Enumerable.Repeat(Cell.Blank, width)]));
            }

            rows[^1].Cells[column] = cell;
        }

        SpreadMergedCells(worksheet, rows);
        return sheet;
    }

    private static Cell Read(IXLCell cell)
    {
        var value = cell.HasFormula ? Result(cell) : cell.CachedValue;
        return value.Type switch
        {
            XLDataType.Blank => Cell.Blank,
            XLDataType.Text => Cell.Of(ExcelText.Restore(value.GetText())),
            XLDataType.Boolean => Cell.Of(value.GetBoolean()),
            XLDataType.Number => Number(cell, value.GetNumber()),
            XLDataType.TimeSpan => Cell.Of(value.GetTimeSpan()),
            XLDataType.DateTime => Moment(value.GetUnifiedNumber()),
            _ => new Cell(CellKind.Error, cell.HasFormula ? "=" + cell.FormulaA1 : value.ToString(CultureInfo.InvariantCulture)),
        };
    }

    /// <summary>What Excel last worked out. A workbook that a script wrote has no such value, so ClosedXML works it out.</summary>
    private static XLCellValue Result(IXLCell formula)
    {
        try
        {
            return formula.CachedValue.IsBlank ? formula.Value : formula.CachedValue;
        }
        catch (Exception failure) when (failure is not OutOfMemoryException)
        {
            return XLError.NameNotRecognized;
        }
    }

    /// <summary>A format of zeros is part of the value: it makes 007 of 7, and the room 1.10 of 1.1.</summary>
    private static Cell Number(IXLCell cell, double number)
    {
        const int TwoDecimals = 2;
        var style = cell.Style.NumberFormat;
        var format = style.NumberFormatId == TwoDecimals ? "0.00" : style.Format;
        var isZeros = format.StartsWith('0') && !format.AsSpan().ContainsAnyExcept('0', '.');
        var shown = isZeros ? number.ToString(format, CultureInfo.InvariantCulture) : "";
        return Numbers.ParseDecimal(shown) == number ? new Cell(CellKind.Number, shown) : Cell.Of(number);
    }

    private static Cell Moment(double days) =>
        days is >= 0 and <= 1 ? Cell.Of(TimeSpan.FromDays(days))
        : days is > 1 and < CalendarDates.SerialLimit ? Cell.Of(DateTime.FromOADate(days))
        : Cell.Of(days);

    /// <summary>A row that is only the lower half of merged cells stays blank, or it would repeat the row above.</summary>
    private static void SpreadMergedCells(IXLWorksheet worksheet, List<SheetRow> rows)
    {
        int[] numbers = [.. rows.Select(row => row.Number)];
        foreach (var range in worksheet.MergedRanges)
        {
            var (first, last) = (range.RangeAddress.FirstAddress, range.RangeAddress.LastAddress);
            var (top, left) = (Array.BinarySearch(numbers, first.RowNumber), first.ColumnNumber - 1);
            if (top < 0 || rows[top][left] is not { IsBlank: false } cell)
                continue;
            for (var row = top; row < rows.Count && numbers[row] <= last.RowNumber; row++)
            {
                for (var column = left; column < Math.Min(last.ColumnNumber, rows[row].Cells.Length); column++)
                    rows[row].Cells[column] = cell with { IsSpread = column > left };
            }
        }
    }
}

using ClosedXML.Excel;

namespace Timetabling.Formats.Tables;

/// <summary>Puts text into a workbook's cell so that it stays that text, even after someone edits the cell.</summary>
internal static class ExcelText
{
    public const int LongestCell = 32_767;

    /// <summary>Empty text leaves the cell blank. The caller keeps the text within <see cref="LongestCell"/>.</summary>
    public static IXLCell SetText(this IXLCell cell, string text)
    {
        // Like Excel, ClosedXML takes one leading apostrophe to mean "what follows is text".
        if (text.Length > 0)
            cell.Value = text[0] == '\'' || FormulaGuard.LooksLikeFormula(text) ? "'" + text : text;
        return cell;
    }
}

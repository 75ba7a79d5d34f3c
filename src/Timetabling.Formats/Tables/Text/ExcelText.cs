using ClosedXML.Excel;

namespace Timetabling.Formats.Tables;

/// <summary>Puts text into a workbook's cell so that it stays that text, even after someone edits the cell.</summary>
internal static class ExcelText
{
    public const int LongestCell = 32_767;

    /// <summary>Stands for a carriage return, which the workbook's XML would lose.</summary>
    private const char Return = '␍';

    /// <summary>Empty text leaves the cell blank. The caller keeps the text within <see cref="LongestCell"/>.</summary>
    public static IXLCell SetText(this IXLCell cell, string text)
    {
        // Like Excel, ClosedXML takes one leading apostrophe to mean "what follows is text".
        if (text.Length > 0)
            cell.Value = (text[0] == '\'' || FormulaGuard.LooksLikeFormula(text) ? "'" : "") + text.Replace('\r', Return);
        return cell;
    }

    public static string Restore(string cellText) => cellText.Replace(Return, '\r');
}

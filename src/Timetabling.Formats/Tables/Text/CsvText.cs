using System.Buffers;
using System.Text;

namespace Timetabling.Formats.Tables;

/// <summary>Writes rows as CSV in which no field is a formula.</summary>
internal static class CsvText
{
    // Without the byte-order mark, Excel reads UTF-8 in the machine's code page.
    private static readonly UTF8Encoding Utf8WithMark = new(encoderShouldEmitUTF8Identifier: true);

    // A semicolon is quoted too: where it is the list separator, Excel would start a new cell, perhaps a formula, after it.
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\t\"\r\n");

    /// <param name="rows">The header, then the data.</param>
    public static void Write(Stream stream, IEnumerable<IEnumerable<string>> rows)
    {
        using var writer = new StreamWriter(stream, Utf8WithMark, leaveOpen: true) { NewLine = "\r\n" };
        foreach (var row in rows)
            writer.WriteLine(string.Join(',', row.Select(Field)));
    }

    private static string Field(string text) =>
        text.AsSpan().ContainsAny(NeedQuotes) ? CellText.Quote(FormulaGuard.Add(text)) : FormulaGuard.Add(text);
}

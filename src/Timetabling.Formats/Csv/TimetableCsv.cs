using Timetabling.Formats.Publishing;
using Timetabling.Formats.Tables;

namespace Timetabling.Formats.Csv;

/// <summary>The timetable file: one row a lecture.</summary>
internal static class TimetableCsv
{
    public static void Write(Excerpt excerpt, Stream stream) => CsvText.Write(stream, Rows(excerpt));

    private static IEnumerable<string[]> Rows(Excerpt excerpt)
    {
        var table = new FlatTable(excerpt.Publication);
        yield return FlatTable.Header;
        foreach (var lecture in excerpt.Lectures)
            yield return table.Row(lecture);
    }
}

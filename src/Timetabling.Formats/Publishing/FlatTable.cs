using System.Globalization;
using Timetabling.Formats.Tables;

namespace Timetabling.Formats.Publishing;

/// <summary>The columns of <see cref="Assignment"/>, as the CSV file and the workbook's first sheet hold them for reading back.</summary>
internal static class FlatTable
{
    public static readonly string[] Header =
        ["Lecture", "Day", "Start", "End", "Room", "Slot", "Course", "Terms", "Campus", "Professors", "Curricula", "Name"];

    public static string[] Row(Timetable timetable, int position)
    {
        var instance = timetable.Instance;
        var lecture = instance.Lectures[position];
        var row = new Assignment(instance, position, timetable.Placements[position]);
        return
        [
            One(row.Lecture), One(row.Day), row.Start, row.End, One(row.Room), row.Slot?.ToString(CultureInfo.InvariantCulture) ?? "",
            One(row.Course), CellText.Join(lecture.Terms.Count > 0 ? lecture.Terms : instance.Terms.Select(term => term.Id)),
            One(row.Campus), CellText.Join(lecture.Professors), CellText.Join(lecture.Curricula), One(row.Name),
        ];
    }

    private static string One(string name) => name.Length == 0 ? "" : CellText.Encode(name);
}

using System.Globalization;
using Timetabling.Formats.Tables;

namespace Timetabling.Formats.Publishing;

/// <summary>The columns of <see cref="Assignment"/>, as the CSV file and the workbook's first sheet hold them for reading back.</summary>
internal sealed class FlatTable(Publication publication)
{
    public static readonly string[] Header =
        ["Lecture", "Day", "Start", "End", "Room", "Slot", "Course", "Terms", "Campus", "Professors", "Curricula", "Name"];

    // Made once, because a new process runs the rows before the JIT has optimised anything.
    private readonly string[] starts = [.. publication.Instance.Week.Slots.Select(slot => slot.Start.ToString())];
    private readonly string[] ends = [.. publication.Instance.Week.Slots.Select(slot => slot.End.ToString())];
    private readonly string everyTerm = CellText.Join(publication.Instance.Terms.Select(term => term.Id));

    public string[] Row(int position)
    {
        var lecture = publication.Instance.Lectures[position];
        var place = publication.Timetable.Placements[position];
        var room = publication.RoomOf(position);
        return
        [
            One(lecture.Id),
            place.IsPlaced ? One(publication.Instance.Week.Days[place.Day]) : "",
            place.IsPlaced ? starts[place.Start] : "",
            place.IsPlaced ? ends[publication.EndOf(position) - 1] : "",
            One(room?.Id),
            place.IsPlaced ? (place.Start + 1).ToString(CultureInfo.InvariantCulture) : "",
            One(lecture.Course),
            lecture.Terms.Count == 0 ? everyTerm : Many(lecture.Terms),
            One(room is null ? lecture.Campus : room.Campus),
            Many(lecture.Professors),
            Many(lecture.Curricula),
            One(lecture.Name),
        ];
    }

    private static string One(string? name) => string.IsNullOrEmpty(name) ? "" : CellText.Encode(name);

    private static string Many(ValueList<string> names) => names.Count == 1 ? CellText.Member(names[0]) : CellText.Join(names);
}

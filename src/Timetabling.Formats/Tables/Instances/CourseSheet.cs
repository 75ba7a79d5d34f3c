using static Timetabling.Formats.Tables.SharedColumns;

namespace Timetabling.Formats.Tables;

internal static class CourseSheet
{
    public static readonly Column Id = SharedColumns.Id(Synonyms.Course, "Required. Spelt as on the Lectures sheet.");

    public static readonly Column MinDays = new("Min days", ColumnKind.Number, "minworkingdays")
    {
        Note = "The days that the course's lectures should spread over.",
    };

    public static readonly Layout Layout = new("Courses", Synonyms.Course, Id, Name, MinDays) { Required = [[Id, Name]] };

    public static Course Read(TableRow row) => new(ReadId(row, Id)) { Name = ReadName(row, Id), MinDays = row[MinDays].Whole() };

    public static DraftRow Write(Course course) => new() { { Id, course.Id }, { Name, course.Name }, { MinDays, course.MinDays } };
}

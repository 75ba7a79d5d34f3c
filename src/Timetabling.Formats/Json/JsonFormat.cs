namespace Timetabling.Formats.Json;

/// <summary>One of our two JSON files, as its <c>format</c> and <c>version</c> keys name it.</summary>
/// <param name="Holds">What the file holds, such as "an instance".</param>
/// <param name="Cmdlet">The cmdlet that reads it.</param>
internal sealed record JsonFormat(string Name, int Version, string Holds, string Cmdlet)
{
    public static readonly JsonFormat Instance = new("timetabling-instance", 1, "an instance", "Import-TimetableInstance");

    public static readonly JsonFormat Timetable = new("timetabling-timetable", 1, "a timetable", "Import-Timetable");
}

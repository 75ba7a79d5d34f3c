using Timetabling.Formats;
using Timetabling.Formats.Fet;
using Timetabling.Tests.Files;

namespace Timetabling.Tests.Fet;

/// <summary>
/// A small school in FET's format: two days of six hours, and a year Y whose groups G and H share the subgroup GH.
/// Fields are written "Name=value", with spaces between them.
/// </summary>
internal static class FetSample
{
    /// <summary>Activities 1 to 3 are of teacher T and group G. Activity 4 is of teacher U and year Z.</summary>
    public static readonly string[] Activities =
    [
        "Id=1 Activity_Group_Id=1 Teacher=T Students=G Subject=Maths Duration=1 Activity_Tag=Hard",
        "Id=2 Activity_Group_Id=1 Teacher=T Students=G Subject=Maths Duration=1 Activity_Tag=Hard",
        "Id=3 Teacher=T Students=G Subject=Art Duration=1",
        "Id=4 Teacher=U Students=Z Subject=Art Duration=2 Activity_Tag=Messy",
    ];

    /// <summary>A constraint is its kind and then its fields. Its weight is 100 by default, and a time reads Mon@08:00.</summary>
    public static string Text(string[] activities, params string[] constraints) => $"""
        <?xml version="1.0" encoding="UTF-8"?>
        <fet version="6.8.5">
        <Mode>Official</Mode>
        <Institution_Name>School</Institution_Name>
        <Days_List>{Named("Day", "Mon", "Tue")}</Days_List>
        <Hours_List>{Named("Hour", "08:00", "09:00", "10:00", "11:00", "12:00", "13:00")}</Hours_List>
        <Subjects_List>{Named("Subject", "Maths", "Art")}</Subjects_List>
        <Activity_Tags_List>{Named("Activity_Tag", "Hard", "Messy")}</Activity_Tags_List>
        <Teachers_List>{Named("Teacher", "T", "U")}</Teachers_List>
        <Students_List>
        <Year>{Fields("Name=Y Number_of_Students=30")}
        <Group>{Fields("Name=G Number_of_Students=20")}{Named("Subgroup", "G1", "GH")}</Group>
        <Group>{Fields("Name=H Number_of_Students=20")}{Named("Subgroup", "GH", "H1")}</Group>
        </Year>
        <Year>{Fields("Name=Z Number_of_Students=5")}</Year>
        </Students_List>
        <Activities_List>
        {string.Join('\n', activities.Select(activity => Element("Activity", Fields(activity))))}
        </Activities_List>
        <Buildings_List>{Named("Building", "North", "South")}</Buildings_List>
        <Rooms_List>
        <Room>{Fields("Name=A Building=North Capacity=25")}</Room>
        <Room>{Fields("Name=B Building=South Capacity=25")}</Room>
        <Room>{Fields("Name=C Building= Capacity=10")}</Room>
        <Room>{Fields("Name=V Virtual=true")}</Room>
        </Rooms_List>
        <Time_Constraints_List>
        {string.Join('\n', constraints.Select(Constraint))}
        </Time_Constraints_List>
        </fet>
        """;

    public static Instance Import(params string[] constraints) => TestFile.Read(Text(Activities, constraints), Read);

    public static Instance Read(string path) => FetReader.Read(path, ReadOptions.Default);

    private static string Constraint(string words)
    {
        var kind = words.Split(' ')[0];
        var weight = words.Contains("Weight_Percentage=") ? "" : " Weight_Percentage=100";
        return Element("Constraint" + kind, Fields(words[kind.Length..] + weight));
    }

    private static string Fields(string fields) => string.Concat(
        from field in fields.Split(' ', StringSplitOptions.RemoveEmptyEntries)
        let parts = field.Split('=', '@')
        select Element(parts[0], parts.Length == 2 ? parts[1] : Fields($"Day={parts[1]} Hour={parts[2]}")));

    private static string Named(string element, params string[] names) =>
        string.Concat(names.Select(name => Element(element, Element("Name", name))));

    private static string Element(string name, string content) => $"<{name}>{content}</{name}>";
}

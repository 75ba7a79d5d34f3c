using System.Xml.Linq;

namespace Timetabling.Benchmarks.Peers;

/// <summary>The shapes that recur in a FET file.</summary>
internal static class FetXml
{
    public static XElement Tag(string name, params object?[] content) => new(name, content);

    public static XElement Hard(string kind, params object[] content) => Tag($"Constraint{kind}", Tag("Weight_Percentage", 100), content);

    public static IEnumerable<XElement> Named(string tag, string prefix, int count) =>
        Enumerable.Range(0, count).Select(number => Tag(tag, Tag("Name", $"{prefix}{number}")));

    public static XElement[] Counted(string counter, IEnumerable<XElement> items)
    {
        var list = items.ToList();
        return [Tag(counter, list.Count), .. list];
    }

    public static XElement[] Pair(int first, int second) =>
        Counted("Number_of_Activities", [Tag("Activity_Id", first), Tag("Activity_Id", second)]);

    public static XElement Time(string tag, string prefix, (int Day, int Hour) cell) =>
        Tag(tag, Tag($"{prefix}Day", cell.Day), Tag($"{prefix}Hour", cell.Hour));
}

using System.Xml.Linq;
using Timetabling.Benchmarks.Peers;

namespace Timetabling.Benchmarks.Fet;

/// <summary>A FET file that we have imported, as fet-cl sees it.</summary>
/// <param name="folder">An empty folder for what fet-cl writes.</param>
internal sealed class FetExample(string path, Instance instance, string folder)
{
    private const int SecondsForLocks = 10;

    private readonly XElement file = XElement.Load(path, LoadOptions.PreserveWhitespace);

    private List<string> Hours => field ??= [.. file.Element("Hours_List")!.Descendants("Name").Select(name => name.Value)];

    /// <summary>FET's own timetable, or null if it finds none in time.</summary>
    public (Timetable? Timetable, double Seconds) Solve(double seconds)
    {
        var (timetable, run) = Run(file, "solved", seconds);
        return (timetable, run.Seconds);
    }

    /// <summary>Why FET does not accept the timetable once it is locked into the file. Empty if it does.</summary>
    /// <param name="withWeights">False to set every weight below 100% to 0%, which keeps the hard parts of those constraints.</param>
    public string ObjectionTo(Timetable timetable, bool withWeights)
    {
        var locked = new XElement(file);
        foreach (var weight in locked.Descendants("Weight_Percentage").Where(weight => !withWeights && (double)weight < 100))
            weight.Value = "0";
        foreach (var row in timetable.Assignments)
        {
            var hour = Hours[row.Slot.GetValueOrDefault() - 1];
            Lock("Time_Constraints_List", "StartingTime", row.Lecture, new("Preferred_Day", row.Day), new("Preferred_Hour", hour));
            if (row.Room.Length > 0)
                Lock("Space_Constraints_List", "Room", row.Lecture, new XElement("Room", row.Room));
        }

        var (kept, run) = Run(locked, withWeights ? "locked" : "unweighted", SecondsForLocks);
        if (kept is null)
            return $"FET does not keep the locks: {run.LastLine}";

        var moved = timetable.Assignments.Where((row, lecture) => !IsKept(row, kept.Assignments[lecture])).FirstOrDefault();
        return moved is null ? "" : $"FET moved activity {moved.Lecture}.";

        void Lock(string list, string what, string id, params XElement[] fields) => locked.Element(list)!.Add(new XElement(
            $"ConstraintActivityPreferred{what}",
            new XElement("Weight_Percentage", 100),
            new XElement("Activity_Id", id),
            fields,
            new XElement("Permanently_Locked", true)));
    }

    /// <summary>A lecture cannot be locked to having no room, so FET is free to give it one that it prefers.</summary>
    private static bool IsKept(Assignment ours, Assignment theirs) =>
        (ours.Day, ours.Slot) == (theirs.Day, theirs.Slot) && (ours.Room.Length == 0 || ours.Room == theirs.Room);

    private (Timetable? Timetable, ChildProcess Run) Run(XElement content, string name, double seconds)
    {
        var input = Path.Combine(folder, $"{name}.fet");
        content.Save(input, SaveOptions.DisableFormatting);
        var run = FetRun.Start(input, folder, seed: 1, seconds);
        var result = Path.Combine(folder, "timetables", name, $"{name}_activities.xml");
        return (File.Exists(result) ? ReadTimetable(result) : null, run);
    }

    private Timetable ReadTimetable(string result)
    {
        var activities = XElement.Load(result, LoadOptions.PreserveWhitespace).Elements("Activity")
            .ToDictionary(one => one.Element("Id")!.Value);
        return new Timetable(instance,
        [
            .. from lecture in instance.Lectures
               let activity = activities[lecture.Id]
               select new Placement(
                   instance.Week.Days.IndexOf(activity.Element("Day")!.Value),
                   Hours.IndexOf(activity.Element("Hour")!.Value),
                   instance.Index.Rooms[activity.Element("Room")!.Value]),
        ]);
    }
}

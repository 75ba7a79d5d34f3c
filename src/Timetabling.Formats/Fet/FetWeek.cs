using System.Text.RegularExpressions;

namespace Timetabling.Formats.Fet;

/// <summary>FET's days and hours. Its hours have only names, which give the slots their times where they can.</summary>
internal sealed partial class FetWeek
{
    private const int MinutesInHour = 60;

    private readonly Dictionary<string, int> days = [];
    private readonly Dictionary<string, int> hours = [];

    public FetWeek(FetElement root, FaultLog faults)
    {
        ReadNames(root, "Days_List", "Day", days, Limits.Days);
        ReadNames(root, "Hours_List", "Hour", hours, Limits.SlotsPerDay);
        faults.ThrowIfAny();
        var named = SlotsNamed([.. hours.Keys]);
        HasOwnTimes = named is not null;
        Week = new Week([.. days.Keys], named ?? NumberedWeek.Slots(hours.Count));
    }

    public Week Week { get; }

    public bool HasOwnTimes { get; }

    public string? Day(FetElement? name) => Position(name, days, "day") is { } day ? Week.Days[day] : null;

    public Slot? Hour(FetElement? name) => Position(name, hours, "hour") is { } hour ? Week.Slots[hour] : null;

    /// <summary>The windows that cover the listed times, each of which names a day and an hour.</summary>
    public ValueList<Window> Windows(List<FetElement> times)
    {
        var marked = new bool[days.Count * hours.Count];
        foreach (var time in times)
        {
            var dayName = time.Required("Day", "Preferred_Day", "Preferred_Starting_Day");
            var hourName = time.Required("Hour", "Preferred_Hour", "Preferred_Starting_Hour");
            if ((Position(dayName, days, "day"), Position(hourName, hours, "hour")) is ({ } day, { } hour))
                marked[(day * hours.Count) + hour] = true;
        }

        return SlotWindows.Of(Week, marked);
    }

    private static int? Position(FetElement? name, Dictionary<string, int> positions, string noun) =>
        name is not null && name.TryFind(positions, noun, out var position) ? position : null;

    private static void ReadNames(FetElement root, string list, string item, Dictionary<string, int> positions, int most)
    {
        // Early files of version 5 list the names bare.
        var names = root.Items(list, item, "Name").Select(entry => entry.Name == item ? entry.Required("Name") : entry).ToList();
        if (names.Count < 1 || names.Count > most)
            root.Reject(list, $"has {names.Count} entries.", $"Give it from 1 to {most}.");
        foreach (var name in names.OfType<FetElement>())
        {
            if (!positions.TryAdd(name.Text, positions.Count))
                name.Reject(name.Text, $"is the name of an earlier {item} too.", "Give each its own name.");
        }
    }

    /// <summary>Null unless every name holds a time, each later than the one before. A second time in a name is the slot's end.</summary>
    private static ValueList<Slot>? SlotsNamed(string[] names)
    {
        var times = Array.ConvertAll(names, name => TimeOfDay().Matches(name).Take(2).Select(MinutesOf).ToArray());
        if (times.Any(found => found.Length == 0) || times.Zip(times.Skip(1)).Any(pair => pair.First[0] >= pair.Second[0]))
            return null;
        var slots = new Slot[names.Length];
        for (var (i, length) = (0, MinutesInHour); i < slots.Length; i++)
        {
            var (start, isLast) = (times[i][0], i == slots.Length - 1);
            var latest = isLast ? ClockTime.EndOfDay.Minutes : times[i + 1][0];
            var end = times[i] is [_, var stated] && stated > start ? stated : isLast ? start + length : latest;
            length = Math.Min(end, latest) - start;
            slots[i] = new Slot(new ClockTime(0, start), new ClockTime(0, start + length));
        }

        return new(slots);
    }

    private static int MinutesOf(Match time) =>
        ClockTime.TryParse($"{time.Groups[1]}:{time.Groups[2]}", out var parsed) ? parsed.Minutes : 0;

    [GeneratedRegex("(?<![0-9])([01]?[0-9]|2[0-3])[:.h]([0-5][0-9])(?![0-9])")]
    private static partial Regex TimeOfDay();
}

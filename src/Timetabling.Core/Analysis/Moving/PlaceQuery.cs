using Timetabling.Checking;
using Timetabling.Validation;

namespace Timetabling.Analysis;

/// <summary>A lecture, and as much of a place for it as a user has named, as positions in the instance.</summary>
internal sealed record PlaceQuery(int Lecture, int? Day = null, int? Start = null, int? Room = null)
{
    /// <exception cref="InvalidInputException">With each name that the instance does not know.</exception>
    public static PlaceQuery Parse(Instance instance, string lecture, string? day, string? start, string? room)
    {
        var (faults, week) = (new List<InputFault>(), instance.Week);
        var query = new PlaceQuery(
            Find("Lecture", lecture, [.. instance.Lectures.Select(each => each.Id)], faults) ?? 0,
            string.IsNullOrEmpty(day) ? null : Find("Day", day, [.. week.Days], faults),
            string.IsNullOrEmpty(start) ? null : FindStart(week, start, faults),
            string.IsNullOrEmpty(room) ? null : Find("Room", room, [.. instance.Rooms.Select(each => each.Id)], faults));
        if (faults.Count > 0)
            throw new InvalidInputException(faults);

        query.RequireFit(instance);
        return query;
    }

    /// <exception cref="InvalidInputException">The lecture would not end within the day.</exception>
    public void RequireFit(Instance instance)
    {
        var (lecture, slots) = (instance.Lectures[Lecture], instance.Week.Slots);
        var last = slots.Count - lecture.Duration;
        if (Start.GetValueOrDefault() <= last)
            return;
        var fix = last < 0 ? "Shorten the lecture." : $"Start it by {slots[last].Start}.";
        throw new InvalidInputException(new InputFault(null, "Lecture", lecture.Id, "would run past the end of the day.", fix));
    }

    /// <summary>Letter case is forgiven, as everywhere in PowerShell, unless it tells two names apart.</summary>
    private static int? Find(string noun, string name, List<string> known, List<InputFault> faults)
    {
        if (known.IndexOf(name) is >= 0 and var exact)
            return exact;
        if (known.FindAll(each => each.Equals(name, StringComparison.OrdinalIgnoreCase)) is [var only])
            return known.IndexOf(only);
        var fix = Spelling.Suggest(name, known, known.Count == 0 ? "It has none." : $"It has {Words.List(known)}.");
        faults.Add(new InputFault(null, noun, name, "is not in the timetable's instance.", fix));
        return null;
    }

    private static int? FindStart(Week week, string text, List<InputFault> faults)
    {
        if (!ClockTime.TryParse(text, out var time))
        {
            faults.Add(new InputFault(null, "Start", text, "is not a time of day.", $"Write it like {week.Slots[0].Start}."));
            return null;
        }

        var nearest = week.Slots.MinBy(slot => Math.Abs(slot.Start.Minutes - time.Minutes))!.Start;
        if (nearest != time)
            faults.Add(new InputFault(null, "Start", text, "is not the start of a slot.", $"The nearest is {nearest}."));
        return week.SlotStartingAt(nearest);
    }
}

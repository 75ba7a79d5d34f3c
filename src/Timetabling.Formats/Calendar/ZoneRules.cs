using Ical.Net;
using Ical.Net.CalendarComponents;
using Ical.Net.DataTypes;
using NodaTime;
using NodaTime.Extensions;
using NodaTime.TimeZones;
using Offset = NodaTime.Offset;

namespace Timetabling.Formats.Calendar;

/// <summary>
/// Describes a time zone by yearly rules, since Outlook and Google mishandle RDATE. Ical.Net's own description guesses the rules,
/// and gets zones such as America/Santiago wrong, so each rule here is checked against every clock change that it stands for.
/// </summary>
internal static class ZoneRules
{
    private const int LastOfMonth = -1;

    public static VTimeZone Describe(DateTimeZone zone, int firstYear, int lastYear)
    {
        // With the year before, a rule is already in force at the first meeting.
        var years = Enumerable.Range(firstYear - 1, lastYear - firstYear + 2).ToList();
        var intervals = zone.GetZoneIntervals(NewYear(years[0]), NewYear(lastYear + 1)).ToList();
        var changes = intervals.Zip(intervals.Skip(1), (old, next) => new Change(old.IsoLocalEnd, old.WallOffset, next)).ToList();

        var description = new VTimeZone { TzId = zone.Id };
        if (changes.Count == 0 || changes[0].At.Year >= firstYear)
            description.Children.Add(Observance(new Change(new LocalDateTime(1970, 1, 1, 0, 0), intervals[0].WallOffset, intervals[0])));
        foreach (var alike in changes.GroupBy(change => (change.From, change.To.WallOffset)))
        {
            var isYearly = alike.Select(change => change.At.Year).SequenceEqual(years);
            var rule = isYearly ? YearlyRule([.. alike.Select(change => change.At)]) : null;
            foreach (var change in rule is null ? alike : alike.Take(1))
                description.Children.Add(Observance(change, rule));
        }

        return description;
    }

    /// <summary>Such as the last Sunday of March. Null if no such rule gives all the dates.</summary>
    private static RecurrenceRule? YearlyRule(LocalDateTime[] changes)
    {
        if (changes.DistinctBy(at => (at.Month, at.DayOfWeek, at.TimeOfDay)).Count() > 1)
            return null;

        var first = changes[0];
        int? week = changes.All(at => at.PlusWeeks(1).Month != at.Month) ? LastOfMonth
            : changes.All(at => WeekOfMonth(at) == WeekOfMonth(first)) ? WeekOfMonth(first)
            : null;
        return week is null
            ? null
            : new(FrequencyType.Yearly) { ByMonth = [first.Month], ByDay = [new WeekDay(first.DayOfWeek.ToDayOfWeek(), week.Value)] };
    }

    private static VTimeZoneInfo Observance(Change change, RecurrenceRule? rule = null) =>
        new(change.To.WallOffset > change.From ? Components.Daylight : Components.Standard)
        {
            Start = new CalDateTime(change.At.ToDateTimeUnspecified()),
            OffsetFrom = new UtcOffset(change.From.ToTimeSpan()),
            OffsetTo = new UtcOffset(change.To.WallOffset.ToTimeSpan()),
            TimeZoneName = change.To.Name,
            RecurrenceRule = rule,
        };

    private static int WeekOfMonth(LocalDateTime date) => (date.Day + 6) / 7;

    private static Instant NewYear(int year) => Instant.FromUtc(year, 1, 1, 0, 0);

    /// <param name="At">By the clock before the change.</param>
    private sealed record Change(LocalDateTime At, Offset From, ZoneInterval To);
}

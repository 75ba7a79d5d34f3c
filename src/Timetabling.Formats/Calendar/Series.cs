using NodaTime;

namespace Timetabling.Formats.Calendar;

/// <summary>The dates on which one day of the week meets in one term. The first and the last are real meetings.</summary>
/// <param name="Skipped">The holidays between them.</param>
internal sealed record Series(LocalDate First, LocalDate Last, int EveryWeeks, LocalDate[] Skipped)
{
    /// <summary>Null if the day never meets. The term must have its dates.</summary>
    public static Series? Of(Term term, DayOfWeek day, DayOfWeek firstOfWeek, IReadOnlyList<Holiday> holidays)
    {
        var (start, end) = (term.Start!.Value, term.End!.Value);
        var inFirstWeek = start.DayNumber - DaysBetween(firstOfWeek, start.DayOfWeek) + DaysBetween(firstOfWeek, day);
        var dates = new List<DateOnly>();
        for (var number = inFirstWeek; number <= end.DayNumber; number += 7 * term.EveryWeeks)
        {
            if (number >= start.DayNumber)
                dates.Add(DateOnly.FromDayNumber(number));
        }

        var (first, last) = (dates.FindIndex(date => !IsHoliday(date)), dates.FindLastIndex(date => !IsHoliday(date)));
        if (first < 0)
            return null;
        LocalDate[] skipped = [.. dates[first..last].Where(IsHoliday).Select(LocalDate.FromDateOnly)];
        return new Series(LocalDate.FromDateOnly(dates[first]), LocalDate.FromDateOnly(dates[last]), term.EveryWeeks, skipped);

        bool IsHoliday(DateOnly date) => holidays.Any(holiday => holiday.Start <= date && date <= holiday.End);
    }

    /// <summary>Monday, unless the days run across a Monday, as Sunday to Thursday do.</summary>
    public static DayOfWeek FirstOfWeek(DayOfWeek[] days) =>
        DaysBetween(DayOfWeek.Monday, days[0]) > DaysBetween(DayOfWeek.Monday, days[^1]) ? days[0] : DayOfWeek.Monday;

    private static int DaysBetween(DayOfWeek from, DayOfWeek to) => (to - from + 7) % 7;
}

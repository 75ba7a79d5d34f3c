using System.Globalization;

namespace Timetabling.Formats.Tables;

/// <summary>Reads a date in any form that has one meaning.</summary>
internal static class CalendarDates
{
    /// <summary>Excel's number for the day after the year 9999.</summary>
    public const int SerialLimit = 2_958_466;

    // Smaller numbers, which are dates before 1954, are more likely years or weeks.
    private const int LeastSerial = 20_000;

    private static readonly string[] Forms =
    [
        "yyyy-M-d", "yyyy/M/d", "yyyy.M.d", "yyyyMMdd", "d.M.yyyy", "d/M/yyyy", "M/d/yyyy", "d-M-yyyy", "M-d-yyyy",
        "d MMM yyyy", "d MMMM yyyy", "d-MMM-yyyy", "d-MMM-yy", "MMM d, yyyy", "MMMM d, yyyy",
    ];

    /// <summary>Every date that the text can mean: two for 03/04/2027.</summary>
    public static List<DateOnly> Readings(string text)
    {
        if (Numbers.ParseWhole(text) is >= LeastSerial and < SerialLimit and var serial)
            return [DateOnly.FromDateTime(DateTime.FromOADate(serial))];

        var day = text.IndexOf(':') is > 0 and var colon ? text[..Math.Max(text.LastIndexOfAny([' ', 'T'], colon), 0)] : text;
        var readings = new List<DateOnly>();
        foreach (var form in Forms)
        {
            if (DateOnly.TryParseExact(day, form, CultureInfo.InvariantCulture, DateTimeStyles.AllowWhiteSpaces, out var date))
                readings.Add(date);
        }

        return [.. readings.Distinct()];
    }
}

using System.Globalization;

namespace Timetabling;

/// <summary>A time of day, from 00:00 to 24:00.</summary>
public readonly record struct ClockTime
{
    internal static readonly ClockTime EndOfDay = new(24, 0);

    internal ClockTime(int hour, int minute) => Minutes = (hour * 60) + minute;

    /// <summary>Minutes since midnight.</summary>
    public int Minutes { get; }

    /// <summary>Reads <c>HH:mm</c> or <c>H:mm</c>.</summary>
    internal static bool TryParse(ReadOnlySpan<char> text, out ClockTime time)
    {
        time = default;
        if (text.Length is not (4 or 5) || text[^3] != ':'
            || !int.TryParse(text[..^3], NumberStyles.None, CultureInfo.InvariantCulture, out var hour)
            || !int.TryParse(text[^2..], NumberStyles.None, CultureInfo.InvariantCulture, out var minute))
        {
            return false;
        }

        time = new ClockTime(hour, minute);
        return minute < 60 && time.Minutes <= EndOfDay.Minutes;
    }

    public override string ToString() =>
        (Minutes / 60).ToString("00", CultureInfo.InvariantCulture) + ":" + (Minutes % 60).ToString("00", CultureInfo.InvariantCulture);
}

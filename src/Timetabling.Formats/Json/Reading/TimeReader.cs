namespace Timetabling.Formats.Json.Reading;

/// <summary>Reads the week, terms, holidays and windows.</summary>
internal static class TimeReader
{
    private static readonly JsonShape WeekKeys = new("a week", "days slots", "breaks");
    private static readonly JsonShape TermKeys = new("a term", "id", "name start end everyWeeks");
    private static readonly JsonShape HolidayKeys = new("a holiday", "start", "end name");
    private static readonly JsonShape WindowKeys = new("a window", "", "day from to terms");

    public static Week Week(ref JsonCursor json)
    {
        var week = new Week([], []);
        for (var keys = json.Open(WeekKeys); json.Next(ref keys) is { } key;)
        {
            week = key switch
            {
                "days" => week with { Days = json.List(JsonValues.Text, Limits.Days) },
                "slots" => week with { Slots = json.List(Slot, Limits.SlotsPerDay) },
                _ => week with { Breaks = json.Windows() },
            };
        }

        return week;
    }

    public static Term Term(ref JsonCursor json)
    {
        var term = new Term("");
        for (var keys = json.Open(TermKeys); json.Next(ref keys) is { } key;)
        {
            term = key switch
            {
                "id" => term with { Id = json.Text() ?? "" },
                "name" => term with { Name = json.Text() },
                "start" => term with { Start = json.Date() },
                "end" => term with { End = json.Date() },
                _ => term with { EveryWeeks = json.Number() ?? 1 },
            };
        }

        return term;
    }

    public static Holiday Holiday(ref JsonCursor json)
    {
        (DateOnly? start, DateOnly? end, string? name) = (null, null, null);
        for (var keys = json.Open(HolidayKeys); json.Next(ref keys) is { } key;)
        {
            switch (key)
            {
                case "start": start = json.Date(); break;
                case "end": end = json.Date(); break;
                default: name = json.Text(); break;
            }
        }

        return new Holiday(start ?? default, end ?? start ?? default) { Name = name };
    }

    public static ValueList<Window> Windows(this ref JsonCursor json) => json.List(Window);

    private static Window Window(ref JsonCursor json)
    {
        var window = new Window();
        for (var keys = json.Open(WindowKeys); json.Next(ref keys) is { } key;)
        {
            window = key switch
            {
                "day" => window with { Day = json.Text() },
                "from" => window with { From = json.Time() },
                "to" => window with { To = json.Time() },
                _ => window with { Terms = json.Choices() },
            };
        }

        return window;
    }

    private static Slot? Slot(ref JsonCursor json)
    {
        var ends = JsonText.Quote(ref json.Reader).Split('-', 3, StringSplitOptions.TrimEntries);
        if (ends.Length == 2 && ClockTime.TryParse(ends[0], out var start) && ClockTime.TryParse(ends[1], out var end))
            return new Slot(start, end);
        json.Reject("is not a slot.", "Write its start and end, like \"08:00-08:30\".");
        return null;
    }
}

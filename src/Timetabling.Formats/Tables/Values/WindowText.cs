namespace Timetabling.Formats.Tables;

/// <summary>Stretches of the week in words: "Fri", "Mon-Wed 9-12", "Tue from 14:00 in T1, T2". Semicolons part them.</summary>
internal static class WindowText
{
    private const string EveryDay = "every day";
    private const int MostWordsOfHours = 6;

    public static string Format(ValueList<Window> windows) => string.Join("; ", windows.Select(Format));

    public static ValueList<Window> Read(Field field, DayFinder days)
    {
        var windows = new List<Window>();
        foreach (var text in field.Members())
        {
            // "Mon, Wed 9-11" is tried as a whole first. "Mon 9-11, Wed 14-16" makes sense only in parts.
            var parts = Parse(text, days) is { } whole ? [whole] : CellText.Split(text, ",").ConvertAll(part => Parse(part, days));
            if (parts.Count > 0 && parts.TrueForAll(part => part is not null))
                windows.AddRange(parts.SelectMany(part => part!));
            else
                field.Fail(text, "is not a time of the week.", $"Write a day ({days.Days}), hours such as 09:00-12:00, or both.");
        }

        return [.. windows];
    }

    private static string Format(Window window)
    {
        var hours = (window.From, window.To) switch
        {
            (null, null) => "",
            (var from, null) => $" from {from}",
            (null, var to) => $" until {to}",
            var (from, to) => $" {from}-{to}",
        };
        var terms = window.Terms.Count == 0 ? "" : " in " + string.Join(", ", window.Terms.Select(Word));
        return (window.Day is null ? EveryDay : Word(window.Day)) + hours + terms;
    }

    private static string Word(string name) =>
        name is not ("" or "in" or "to") && char.IsLetter(name[0]) && name.All(char.IsLetterOrDigit) ? name : CellText.Quote(name);

    private static List<Window>? Parse(string text, DayFinder days)
    {
        var words = CellText.Split(text, " \t\u00A0");
        var end = words.IndexOf("in") is >= 0 and var at ? at : words.Count;
        ValueList<string> terms = [.. CellText.Split(string.Join(' ', words.Skip(end + 1)), ",").Select(CellText.Decode)];
        if (end < words.Count && terms.Count == 0)
            return null;

        for (var split = Math.Max(end - MostWordsOfHours, 0); split <= end; split++)
        {
            if (ParseHours(words[split..end]) is { } hours && ParseDays(string.Join(' ', words[..split]), days) is { } names)
                return [.. names.Select(day => hours with { Day = day, Terms = terms })];
        }

        return null;
    }

    private static Window? ParseHours(List<string> words)
    {
        if (words.Count == 0)
            return new Window();
        var rest = string.Join(' ', words.Skip(1));
        return words[0].ToLowerInvariant() switch
        {
            "from" or "after" when ClockTimes.Parse(rest) is { } from => new Window { From = from },
            "until" or "before" when ClockTimes.Parse(rest) is { } to => new Window { To = to },
            "from" => Between(rest),
            _ => Between(string.Join(' ', words)),
        };

        static Window? Between(string text) => ClockTimes.ParseRange(text) is var (from, to) ? new Window { From = from, To = to } : null;
    }

    /// <summary>A list of one null stands for every day.</summary>
    private static List<string?>? ParseDays(string text, DayFinder days)
    {
        if (text.Length == 0 || text.Equals(EveryDay, StringComparison.OrdinalIgnoreCase))
            return [null];

        var names = new List<string?>();
        foreach (var part in CellText.Split(text, ","))
        {
            if (days.Find(CellText.Decode(part)) is >= 0 and var day)
                names.Add(days.Days[day]);
            else if (Array.ConvertAll(ClockTimes.SplitRange(part), days.Find) is [>= 0 and var first, var last] && first <= last)
                names.AddRange(days.Days.Take(first..(last + 1)));
            else
                return null;
        }

        return names.Count > 0 ? names : null;
    }
}

using static Timetabling.Formats.Tables.LectureSheet;

namespace Timetabling.Formats.Tables;

/// <summary>One of the weekly meetings that a row stands for.</summary>
internal sealed record Meeting(string Id, int Duration);

/// <summary>Gives an id to each meeting of each row. The row ALG with 2+1 h is ALG-1 and ALG-2, and other rows may call both ALG.</summary>
internal sealed class LectureIds
{
    private readonly Dictionary<string, Meeting[]> meetingsOfId = [];
    private readonly Dictionary<string, int> lastNumber = [];
    private readonly HashSet<string> taken;

    public LectureIds(Table table, SlotScale scale)
    {
        var stems = table.Rows.ConvertAll(row => row[LectureSheet.Course].Text() ?? row[SharedColumns.Name].Text());
        var given = table.Rows.ConvertAll(row => row[Id].Text());
        var rowsOfStem = stems.Where((_, row) => given[row] is null).ToLookup(stem => stem);
        taken = [.. given.OfType<string>()];
        var count = 0;
        for (var i = 0; i < table.Rows.Count; i++)
        {
            var (row, stem) = (table.Rows[i], stems[i]);
            if (given[i] is null && stem is null)
                row[Id].Fail(null, "The row has neither an id nor a course.", "Fill one in, or remove the row.");
            var id = given[i] ?? (stem is not null && rowsOfStem[stem].Count() == 1 && taken.Add(stem) ? stem : Number(stem ?? "Row"));
            var durations = ReadDurations(row, scale);
            if ((count += durations.Count) > Limits.Lectures)
                throw table.TooLarge($"There are more than {Limits.Lectures} lectures.");

            Meeting[] meetings = [.. durations.Select(duration => new Meeting(durations.Count == 1 ? id : Number(id), duration))];
            if (!meetingsOfId.TryAdd(id, meetings))
                row[Id].Fail(id, "is the id of an earlier row too.", "Give each its own id, or remove the repeat.");
            OfRow.Add(meetings);
        }
    }

    public List<Meeting[]> OfRow { get; } = [];

    /// <summary>A list of lectures, in which the id of a row stands for all its meetings.</summary>
    public ValueList<string> Read(Field field)
    {
        var ids = NameList.Read(field, (whole, _) => !taken.Contains(whole));
        return ids.Count == 0
            ? ids
            : [.. ids.SelectMany(id => meetingsOfId.TryGetValue(id, out var meetings) ? meetings.Select(meeting => meeting.Id) : [id])];
    }

    private static List<int> ReadDurations(TableRow row, SlotScale scale)
    {
        var field = row[Duration].Required();
        if (field.Value is not { } text)
            return [1];
        if (Length.ParseMeetings(text, field.Unit) is not { } lengths)
            return [field.FailAsLength<int>() ?? 1];

        var durations = lengths.ConvertAll(length => scale.Slots(length, field) ?? 1);
        return row[Meetings].Whole() switch
        {
            null => durations,
            var times when times == durations.Count => durations,
            >= 1 and <= Limits.Days and var times when durations.Count == 1 => [.. Enumerable.Repeat(durations[0], times)],
            _ when durations.Count == 1 =>
                [row[Meetings].Fail<int>("is out of range.", $"Use a whole number from 1 to {Limits.Days}.") ?? 1],
            _ => [row[Meetings].Fail<int>($"is not the {durations.Count} meetings of '{text}'.", "Leave it empty.") ?? 1],
        };
    }

    private string Number(string stem)
    {
        string id;
        do
            id = FormattableString.Invariant($"{stem}-{lastNumber[stem] = lastNumber.GetValueOrDefault(stem) + 1}");
        while (!taken.Add(id));
        return id;
    }
}

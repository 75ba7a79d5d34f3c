using Timetabling.Checking;

namespace Timetabling.Formats.Tables;

/// <summary>The rooms that the rows of a table name. One name on two campuses is two rooms.</summary>
internal sealed class InferredRooms(Table table)
{
    private static readonly string[] NoPlace = ["", "online", "remote", "tba", "tbd", "na", "null", "none"];

    private readonly List<Room> rooms = [];
    private readonly Dictionary<(string Id, string? Campus), int> positions = [];

    /// <summary>For each name, the campuses that stand beside it.</summary>
    private readonly ILookup<string?, string?> campuses = table.Rows
        .Select(row => (Id: row[TimetableSheet.Room].Text(), Campus: row[TimetableSheet.Campus].Text()))
        .Where(room => room.Campus is not null)
        .Distinct()
        .ToLookup(room => room.Id, room => room.Campus);

    /// <summary>The position of the row's room, if it has one.</summary>
    public int Read(TableRow row)
    {
        if (row[TimetableSheet.Room].Text() is not { } id)
            return Placement.NoRoom;
        var isShared = campuses[id].Count() > 1;
        var campus = isShared ? row[TimetableSheet.Campus].Text() : campuses[id].FirstOrDefault();
        if (!positions.TryGetValue((id, campus), out var position))
        {
            positions[(id, campus)] = position = rooms.Count;
            rooms.Add(new Room(isShared && campus is not null ? $"{id} ({campus})" : id) { Campus = campus });
        }

        if (row[TimetableSheet.Capacity].Whole() is { } seats && seats != rooms[position].Capacity)
        {
            if (rooms[position].Capacity is { } earlier)
                row[TimetableSheet.Capacity].Fail($"is not the {earlier} seats of {id} in an earlier row.", "Make them agree.");
            else
                rooms[position] = rooms[position] with { Capacity = seats };
        }

        return position;
    }

    /// <summary>The rooms, after a warning of names that may not be one room each.</summary>
    public ValueList<Room> Finish()
    {
        var ids = rooms.ConvertAll(room => room.Id);
        if (ids.FindAll(id => id.AsSpan().ContainsAny(";,\n") || NoPlace.Contains(Folding.Letters(id))) is { Count: > 0 } odd)
        {
            var names = Words.List(odd.Select(id => $"'{id}'"), 4);
            table.Warn($"Each of these is checked as one room: {names}. Give a row one room, or leave the cell empty.");
        }

        Lookalikes.Warn(table, TimetableSheet.Room, [], ids);
        return [.. rooms];
    }
}

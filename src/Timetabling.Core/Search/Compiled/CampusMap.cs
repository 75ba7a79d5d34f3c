namespace Timetabling.Search;

/// <summary>Numbers the campuses, and knows the travel between them.</summary>
internal sealed class CampusMap
{
    public const int None = -1;

    private const int MostCampuses = 500;

    private readonly Dictionary<string, int> numbers = [];
    private readonly int[] travel;

    public CampusMap(Instance instance)
    {
        OfRoom = new int[instance.Rooms.Count];
        for (var room = 0; room < OfRoom.Length; room++)
            OfRoom[room] = Number(instance.Rooms[room].Campus);
        OfLecture = new int[instance.Lectures.Count];
        for (var lecture = 0; lecture < OfLecture.Length; lecture++)
            OfLecture[lecture] = Number(instance.Lectures[lecture].Campus);

        Count = numbers.Count;
        if (Count > MostCampuses)
        {
            var problem = $"There are {Count} campuses, and the limit is {MostCampuses}.";
            throw new InvalidInputException(new InputFault(null, "rooms", null, problem, "Give rooms that lie close together one campus."));
        }

        travel = new int[Count * Count];
        foreach (var route in instance.Travel)
        {
            if (numbers.TryGetValue(route.From, out var from) && numbers.TryGetValue(route.To, out var to))
                travel[(from * Count) + to] = travel[(to * Count) + from] = Math.Min(route.Slots, instance.Week.Slots.Count);
        }

        HasTravel = Array.Exists(travel, slots => slots > 0);
    }

    public int Count { get; }

    public bool HasTravel { get; }

    public int[] OfRoom { get; }

    /// <summary>The campus that each lecture states. It counts for travel only while the lecture has no room.</summary>
    public int[] OfLecture { get; }

    public int Of(int lecture, int room) => room == Placement.NoRoom ? OfLecture[lecture] : OfRoom[room];

    public int Travel(int from, int to) => from == None || to == None ? 0 : travel[(from * Count) + to];

    private int Number(string? campus)
    {
        if (campus is null)
            return None;
        numbers.TryAdd(campus, numbers.Count);
        return numbers[campus];
    }
}

namespace Timetabling.Checking;

/// <summary>Looks up the travel time between two campuses, in either direction.</summary>
internal sealed class Routes
{
    private readonly Dictionary<string, Dictionary<string, int>> slots = [];

    public Routes(ValueList<Travel> travel)
    {
        foreach (var route in travel)
        {
            Add(route.From, route.To, route.Slots);
            Add(route.To, route.From, route.Slots);
        }
    }

    public int SlotsBetween(string from, string to) =>
        slots.TryGetValue(from, out var onward) && onward.TryGetValue(to, out var needed) ? needed : 0;

    private void Add(string from, string to, int needed)
    {
        slots.TryAdd(from, []);
        slots[from][to] = needed;
    }
}

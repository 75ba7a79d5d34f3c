namespace Timetabling;

/// <summary>Finds the position of an item in its list by id. Ids are compared exactly.</summary>
internal sealed class IdIndex
{
    private readonly Dictionary<string, int> positions;

    public IdIndex(IReadOnlyList<Item> items)
    {
        positions = new Dictionary<string, int>(items.Count);
        for (var i = 0; i < items.Count; i++)
            positions.TryAdd(items[i].Id, i);
    }

    public IEnumerable<string> Ids => positions.Keys;

    /// <summary>The position, or -1.</summary>
    public int this[string id] => positions.TryGetValue(id, out var position) ? position : -1;

    public int[] this[ValueList<string> ids]
    {
        get
        {
            var found = ids.Count == 0 ? [] : new int[ids.Count];
            for (var i = 0; i < found.Length; i++)
                found[i] = this[ids[i]];
            return found;
        }
    }
}

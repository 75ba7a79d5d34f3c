namespace Timetabling.Formats.Fet;

/// <param name="Weight">Null for a hard one.</param>
internal sealed record RoomWish(ValueList<string> Rooms, int? Weight);

/// <summary>
/// What the constraints ask of one activity's room. FET tries the preferred rooms, falls back on the home rooms where no
/// preference is hard, and leaves the activity without a room where nothing is.
/// </summary>
internal sealed class RoomWishes
{
    public List<RoomWish> Preferred { get; } = [];

    public List<RoomWish> Homes { get; } = [];

    public bool NeedsRoom => HasHard(Preferred) || HasHard(Homes);

    public bool MayHaveRoom => Preferred.Count + Homes.Count > 0;

    /// <summary>The wishes that cost something when they are not met. A home room is no wish beside a preferred one.</summary>
    public IEnumerable<RoomWish> Weighted => (Preferred.Count > 0 ? Preferred : Homes).Where(wish => wish.Weight > 0);

    /// <summary>Null for an activity that never has a room.</summary>
    public List<string>? Allowed()
    {
        if (HasHard(Preferred))
            return Common(Preferred.FindAll(wish => wish.Weight is null));
        return MayHaveRoom ? [.. Preferred.SelectMany(wish => wish.Rooms).Union(Common(Homes))] : null;
    }

    private static bool HasHard(List<RoomWish> wishes) => wishes.Exists(wish => wish.Weight is null);

    private static List<string> Common(List<RoomWish> wishes) =>
        wishes.Count == 0 ? [] : wishes.Skip(1).Aggregate(wishes[0].Rooms.ToList(), (rooms, wish) => [.. rooms.Intersect(wish.Rooms)]);
}

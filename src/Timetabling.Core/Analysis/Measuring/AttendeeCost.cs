namespace Timetabling;

/// <summary>What a timetable costs one curriculum or professor.</summary>
public sealed record AttendeeCost
{
    internal AttendeeCost(string id, string name, long cost, string goals) => (Id, Name, Cost, Goals) = (id, name, cost, goals);

    public string Id { get; }

    public string Name { get; }

    public long Cost { get; }

    /// <summary>The cost by goal, the dearest first, such as "CurriculumIdle 24; Lunch 20".</summary>
    public string Goals { get; }

    public override string ToString() => $"{Id} {Cost}";
}

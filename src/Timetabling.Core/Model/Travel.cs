namespace Timetabling;

/// <summary>The free slots that people need between lectures on two campuses, in either direction.</summary>
public sealed record Travel
{
    internal Travel(string from, string to, int slots) => (From, To, Slots) = (from, to, slots);

    public string From { get; }

    public string To { get; }

    public int Slots { get; }
}

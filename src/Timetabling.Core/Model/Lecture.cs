namespace Timetabling;

/// <summary>One weekly meeting, at the same day, start and room in each of its terms.</summary>
public sealed record Lecture : Item
{
    internal Lecture(string id, int duration) : base(id) => Duration = duration;

    public string? Course { get; internal init; }

    /// <summary>In slots.</summary>
    public int Duration { get; internal init; }

    /// <summary>Empty for a lecture that runs in every term.</summary>
    public ValueList<string> Terms { get; internal init; } = [];

    public ValueList<string> Curricula { get; internal init; } = [];

    public ValueList<string> Professors { get; internal init; } = [];

    public bool NeedsRoom { get; internal init; } = true;

    public string? Campus { get; internal init; }

    public string? RoomType { get; internal init; }

    public int? Students { get; internal init; }

    /// <summary>The only rooms that it may use. Empty sets no limit.</summary>
    public ValueList<string> Rooms { get; internal init; } = [];

    /// <summary>The features that its room must have.</summary>
    public ValueList<string> Features { get; internal init; } = [];

    /// <summary>Lectures that must start earlier in the week.</summary>
    public ValueList<string> After { get; internal init; } = [];

    public ValueList<string> DifferentDay { get; internal init; } = [];

    public Pin? Pin { get; internal init; }

    public ValueList<Window> Unavailable { get; internal init; } = [];

    /// <summary>Times that are allowed, but cost <see cref="Goal.AvoidedTimes"/>.</summary>
    public ValueList<Window> Avoid { get; internal init; } = [];
}

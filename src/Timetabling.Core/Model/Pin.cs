namespace Timetabling;

/// <summary>The parts of a lecture's place that are already decided.</summary>
public sealed record Pin
{
    internal Pin()
    {
    }

    public string? Day { get; internal init; }

    public ClockTime? Start { get; internal init; }

    public string? Room { get; internal init; }

    public override string ToString() => string.Join(' ', new[] { Day, Start?.ToString(), Room }.OfType<string>());
}

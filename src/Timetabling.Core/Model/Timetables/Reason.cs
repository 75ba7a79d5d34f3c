namespace Timetabling;

/// <summary>Why an instance has no feasible timetable, or where the search for one stalled.</summary>
public sealed record Reason
{
    internal Reason(ReasonKind kind, string message, ValueList<string> lectures) => (Kind, Message, Lectures) = (kind, message, lectures);

    public ReasonKind Kind { get; }

    /// <summary>The lectures and rules at fault, the numbers, and a change that would help.</summary>
    public string Message { get; }

    public ValueList<string> Lectures { get; }

    /// <summary>False for a mere hint.</summary>
    public bool IsProof => Kind != ReasonKind.Contested;

    public override string ToString() => Message;
}

namespace Timetabling;

/// <summary>What a short solve found out about an instance.</summary>
public sealed class InstanceReport
{
    internal InstanceReport(Timetable attempt) => (Status, Reasons) = (attempt.Status, attempt.Reasons);

    /// <summary>False only with a proof. <see cref="Status"/> tells whether a timetable was found too.</summary>
    public bool IsPossible => Status != TimetableStatus.Impossible;

    public TimetableStatus Status { get; }

    /// <summary>The proofs, or the most contested owners if the solve ended undecided.</summary>
    public ValueList<Reason> Reasons { get; }

    public override string ToString() => Status.ToString();
}

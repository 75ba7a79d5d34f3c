using Timetabling.Checking;

namespace Timetabling;

/// <summary>A place for each lecture of an instance. It never changes, and the reference check alone says whether it is feasible.</summary>
public sealed class Timetable
{
    private readonly Placement[] placements;
    private long? cost;

    internal Timetable(Instance instance, ReadOnlySpan<Placement> placements, Provenance? provenance = null)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(placements.Length, instance.Lectures.Count);
        Instance = instance;
        this.placements = placements.ToArray();
        Provenance = provenance ?? Provenance.None;
    }

    public Instance Instance { get; }

    public TimetableStatus Status =>
        IsFeasible ? TimetableStatus.Feasible
        : Reasons.Any(reason => reason.IsProof) ? TimetableStatus.Impossible
        : TimetableStatus.Unsolved;

    public bool IsFeasible => Violations.Count == 0;

    /// <summary>The weighted sum of the goals and of the broken rules that have a weight. Lower is better.</summary>
    public long Cost => cost ??= ReferenceCost.Of(this).Sum(penalty => penalty.Cost);

    public ValueList<Assignment> Assignments =>
        field ??= [.. Instance.Lectures.Select((_, lecture) => new Assignment(Instance, lecture, placements[lecture]))];

    /// <summary>The hard rules that are broken.</summary>
    public ValueList<Violation> Violations => field ??= [.. ReferenceCheck.Of(this)];

    public ValueList<Reason> Reasons => Provenance.Reasons;

    public SolveStatistics Statistics => Provenance.Statistics;

    /// <summary>In the order of the instance's lectures.</summary>
    internal ReadOnlySpan<Placement> Placements => placements;

    internal Provenance Provenance { get; }

    internal int RevisionOf(int lecture) => Provenance.Revisions.Count == 0 ? 0 : Provenance.Revisions[lecture];

    public override string ToString() => $"{Status} timetable of {Instance}";
}

namespace Timetabling.Benchmarks.Peers;

/// <summary>One run of a solver, after its result has been checked.</summary>
/// <param name="Failure">Why it does not count as solved, or null if it does.</param>
internal sealed record PeerRun(double Seconds, string? Failure);

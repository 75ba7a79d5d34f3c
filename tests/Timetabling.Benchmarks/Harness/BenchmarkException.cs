namespace Timetabling.Benchmarks.Harness;

/// <summary>The benchmark cannot go on, for a reason that its message gives in full.</summary>
internal sealed class BenchmarkException(string message) : Exception(message);

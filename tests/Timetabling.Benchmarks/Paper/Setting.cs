namespace Timetabling.Benchmarks.Paper;

/// <summary>One way to run the method: how the instance is split, and the paper's S1, S2 and S3.</summary>
internal sealed record Setting(SplitOptions Split, int S1 = 25, int S2 = 3, int S3 = 1);

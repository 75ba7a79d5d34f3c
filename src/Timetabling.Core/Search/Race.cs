namespace Timetabling.Search;

/// <summary>Threads race by work done and not by the clock, so that the same one wins on every run and machine.</summary>
internal sealed class Race
{
    private readonly object gate = new();
    private long winningWork = long.MaxValue;

    public bool IsLostAt(long work) => work > Volatile.Read(ref winningWork);

    public void Finish(long work)
    {
        lock (gate)
            Volatile.Write(ref winningWork, Math.Min(winningWork, work));
    }
}

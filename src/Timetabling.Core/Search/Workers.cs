namespace Timetabling.Search;

internal static class Workers
{
    /// <summary>Runs numbered jobs at once, the first on this thread. Pool threads would start late in a busy host.</summary>
    public static void Run(int count, Action<int> job)
    {
        var others = new Task[count - 1];
        for (var i = 0; i < others.Length; i++)
        {
            var number = i + 1;
            others[i] = Task.Factory.StartNew(() => job(number), default, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        }

        job(0);
        foreach (var other in others)
            other.GetAwaiter().GetResult();
    }
}

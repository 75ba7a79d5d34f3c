namespace Timetabling.Search.Hybrid;

/// <summary>The paper's violation-based increments, found ahead of the solve by building the initial timetables alone.</summary>
internal static class ViolationIncrements
{
    /// <summary>Ends a group with the curriculum that brings the violations which the group has added to the limit.</summary>
    public static List<int[]> Cut(Instance instance, int[] order, int maxViolations, SplitMix random, CancellationToken token)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(maxViolations, 1);
        var state = new HybridState(new Problem(instance), random);
        var initial = new InitialTimetable(state, random, new SearchBudget(TimeSpan.MaxValue, long.MaxValue, token));
        var (groups, first, inherited) = (new List<int[]>(), 0, 0L);
        for (var next = 1; next <= order.Length; next++)
        {
            initial.AddCurriculum(order[next - 1]);
            token.ThrowIfCancellationRequested();
            if (state.Ledger.Total - inherited < maxViolations && next < order.Length)
                continue;
            groups.Add(order[first..next]);
            (first, inherited) = (next, state.Ledger.Total);
        }

        return groups;
    }
}

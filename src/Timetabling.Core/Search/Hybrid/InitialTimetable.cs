namespace Timetabling.Search.Hybrid;

/// <summary>
/// The paper's construction: from a random time on, a curriculum's lectures follow one another wherever they neither clash with
/// nor overload a curriculum. Professors, rooms and links are left to the search.
/// </summary>
internal sealed class InitialTimetable(HybridState state, SplitMix random, SearchBudget budget)
{
    private readonly Problem problem = state.Problem;
    private int day;
    private int slot;

    public void AddCurriculum(int curriculum) => Add(problem.Instance.Index.LecturesOfAttendee[curriculum]);

    /// <summary>Places those that are still unplaced. One that no time or no room suits stays so.</summary>
    public void Add(ReadOnlySpan<int> lectures)
    {
        (day, slot) = (random.Next(problem.Days), Morning());
        foreach (var lecture in lectures)
        {
            if (state.Places[lecture].IsPlaced || !state.Starts.HasAny(lecture) || problem.PoolsOf[lecture].Length == 0)
                continue;
            if (!budget.TrySpend())
                return;
            state.Add(lecture, Advance(lecture) ? (day * problem.Slots) + slot : state.Starts.Any(lecture, random));
            slot += problem.Duration[lecture];
        }
    }

    /// <summary>Goes on to the next start that fits. A second lap of the week tries the early slots that the first one skipped.</summary>
    private bool Advance(int lecture)
    {
        for (var step = 1; step <= 2 * problem.Days; step++)
        {
            for (; slot < problem.Slots; slot++)
            {
                if (Fits(lecture))
                    return true;
            }

            (day, slot) = ((day + 1) % problem.Days, step < problem.Days ? Morning() : 0);
        }

        return false;
    }

    private bool Fits(int lecture)
    {
        if (!Mask<UInt128>.Has(problem.Starts[lecture][day], slot))
            return false;
        foreach (var diary in problem.DiariesOf[lecture])
        {
            if (problem.Diaries[diary].Kind == OwnerKind.Curriculum && !state.Diaries.Fits(diary, day, slot, problem.Duration[lecture]))
                return false;
        }

        return true;
    }

    private int Morning() => random.Next((problem.Slots + 1) / 2);
}

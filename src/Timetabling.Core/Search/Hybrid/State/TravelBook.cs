namespace Timetabling.Search.Hybrid;

/// <summary>Charges the slots that people lack to change campus, at the start of the lecture that they would be late for.</summary>
internal sealed class TravelBook(Problem problem, Placement[] places, IDiaryBook diaries, Ledger ledger)
{
    private readonly int longestTrip = problem.Instance.Travel.Select(route => route.Slots).DefaultIfEmpty().Max();
    private readonly bool[] mayTravel =
        Array.ConvertAll(problem.Diaries, diary => problem.Campuses.HasTravel && problem.SpansCampuses(diary));

    /// <summary>Call it while the lecture is in none of its diaries.</summary>
    public void Book(int lecture, Placement place, int sign)
    {
        var (campus, end) = (problem.Campuses.Of(lecture, place.Room), place.Start + problem.Duration[lecture]);
        foreach (var diary in problem.DiariesOf[lecture])
        {
            if (!mayTravel[diary] || !diaries.IsBusyBetween(diary, place.Day, place.Start - longestTrip, end + longestTrip - 1))
                continue;
            foreach (var other in problem.Diaries[diary].Lectures)
            {
                var there = places[other];
                if (there.Day != place.Day)
                    continue;
                var laterStart = Math.Max(place.Start, there.Start);
                var gap = laterStart - Math.Min(end, there.Start + problem.Duration[other]);
                var lack = problem.Campuses.Travel(campus, problem.Campuses.Of(other, there.Room)) - gap;
                if (gap >= 0 && lack > 0)
                    ledger.ChargeOwner(diary, place.Day, laterStart, sign * lack);
            }
        }
    }
}

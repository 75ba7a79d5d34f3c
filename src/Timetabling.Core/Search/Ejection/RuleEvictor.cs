using System.Numerics;
using System.Runtime.CompilerServices;

namespace Timetabling.Search.Ejection;

/// <summary>Adds lectures to an eviction until the limits and stated rules of the newcomer's attendees hold.</summary>
internal sealed class RuleEvictor<T>(Board<T> board, long[] weights, SplitMix random) where T : unmanaged, IBinaryInteger<T>
{
    private const int NanosecondsPerCheck = 25;

    private readonly Problem problem = board.Problem;
    private int checks;

    /// <summary>The rough cost of the calls since the last time that it was taken.</summary>
    public int TakeNanoseconds()
    {
        var nanoseconds = checks * NanosecondsPerCheck;
        checks = 0;
        return nanoseconds;
    }

    /// <summary>Gives up once the eviction weighs <paramref name="bound"/> or more.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Extend(Eviction eviction, int lecture, long bound)
    {
        var span = Mask<T>.Span(eviction.Place.Start, problem.Duration[lecture]);
        foreach (var diary in problem.DiariesOf[lecture])
        {
            var busy = board.Diaries.Busy[board.Diaries.Cell(diary, eviction.Place.Day)];
            if (problem.Diaries[diary].HasHardRules || DiaryRules<T>.LimitExcess(problem.Diaries[diary], busy | span) > 0)
                Mend(eviction, lecture, diary, bound);
            if (eviction.Weight >= bound)
                return;
        }
    }

    /// <summary>Plays the eviction through in one diary, and takes it back.</summary>
    private void Mend(Eviction eviction, int lecture, int diary, long bound)
    {
        ToggleEvicted(eviction, diary);
        Toggle(diary, lecture, eviction.Place);
        checks += 2;
        for (var excess = board.Rules.Excess(diary); excess > 0 && eviction.Weight < bound; excess = board.Rules.Excess(diary))
        {
            var culprit = Culprit(eviction, diary, excess, bound - eviction.Weight);
            if (culprit < 0)
            {
                eviction.Weight = Eviction.Impossible;
                break;
            }

            Toggle(diary, culprit, board.Places[culprit]);
            eviction.Add(culprit, weights[culprit]);
        }

        Toggle(diary, lecture, eviction.Place);
        ToggleEvicted(eviction, diary);
    }

    /// <summary>The lecture whose leaving mends most for its weight, or -1.</summary>
    private int Culprit(Eviction eviction, int diary, int excess, long bound)
    {
        var (lectures, culprit, bestPrice) = (problem.Diaries[diary].Lectures, -1, double.MaxValue);
        for (int left = lectures.Length, i = random.Next(left); left > 0; left--, i = i + 1 == lectures.Length ? 0 : i + 1)
        {
            var (other, place) = (lectures[i], board.Places[lectures[i]]);
            if (!place.IsPlaced || eviction.Contains(other) || weights[other] >= bound || weights[other] >= bestPrice * excess)
                continue;
            Toggle(diary, other, place);
            var mended = excess - board.Rules.Excess(diary);
            Toggle(diary, other, place);
            checks++;
            if (mended > 0 && (double)weights[other] / mended < bestPrice)
                (culprit, bestPrice) = (other, (double)weights[other] / mended);
        }

        return culprit >= 0 ? culprit : FromLightestDay(eviction, diary, bound);
    }

    /// <summary>No single lecture helps when a whole day must go. This is a lecture of the other day that weighs least, or -1.</summary>
    private int FromLightestDay(Eviction eviction, int diary, long bound)
    {
        Span<long> weightOfDay = stackalloc long[problem.Days];
        var (lectures, culprit) = (problem.Diaries[diary].Lectures, -1);
        foreach (var other in lectures)
        {
            if (board.Places[other].IsPlaced && !eviction.Contains(other))
                weightOfDay[board.Places[other].Day] += weights[other];
        }

        foreach (var other in lectures)
        {
            var day = board.Places[other].Day;
            if (day >= 0 && !eviction.Contains(other) && weightOfDay[day] < bound && IsWorthClearing(diary, day, eviction))
                (culprit, bound) = (other, weightOfDay[day]);
        }

        return culprit;
    }

    private bool IsWorthClearing(int diary, int day, Eviction eviction)
    {
        var before = board.Rules.Excess(diary);
        ToggleDay(diary, day, eviction);
        var after = board.Rules.Excess(diary);
        ToggleDay(diary, day, eviction);
        checks += 4;
        return after < before;
    }

    private void ToggleDay(int diary, int day, Eviction eviction)
    {
        foreach (var other in problem.Diaries[diary].Lectures)
        {
            if (board.Places[other].Day == day && !eviction.Contains(other))
                Toggle(diary, other, board.Places[other]);
        }
    }

    private void ToggleEvicted(Eviction eviction, int diary)
    {
        foreach (var other in eviction.Lectures)
        {
            if (problem.DiariesOf[other].AsSpan().Contains(diary))
                Toggle(diary, other, board.Places[other]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Toggle(int diary, int lecture, Placement place)
    {
        var span = Mask<T>.Span(place.Start, problem.Duration[lecture]);
        board.Diaries.Toggle(diary, place.Day, span, problem.Campuses.Of(lecture, place.Room));
    }
}

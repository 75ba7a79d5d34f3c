using System.Numerics;

namespace Timetabling.Search.Hybrid;

/// <summary>The occupied slots of every curriculum and professor. It hides the width of the masks from the rest of the search.</summary>
internal interface IDiaryBook
{
    /// <summary>Writes a lecture into its diaries (+1) or rubs it out (-1), and charges the change in clashes and overloads.</summary>
    void Book(int lecture, Placement place, int sign);

    /// <summary>Whether a lecture would neither clash nor overload the diary.</summary>
    bool Fits(int diary, int day, int start, int duration);

    bool IsBusyBetween(int diary, int day, int first, int last);

    /// <summary>The taken slots that a lecture would meet at this time, summed over its diaries.</summary>
    int Overlap(int lecture, int time);
}

/// <inheritdoc/>
internal sealed class DiaryBook<T>(Problem problem, Ledger ledger) : IDiaryBook where T : unmanaged, IBinaryInteger<T>
{
    private readonly T[] busy = new T[problem.Diaries.Length * problem.Days];
    private readonly int[] occupants = new int[problem.Diaries.Length * problem.Days * problem.Slots];

    public void Book(int lecture, Placement place, int sign)
    {
        var (day, end) = (place.Day, place.Start + problem.Duration[lecture]);
        foreach (var diary in problem.DiariesOf[lecture])
        {
            var row = (diary * problem.Days) + day;
            var counts = occupants.AsSpan(row * problem.Slots, problem.Slots);
            var (before, after) = (busy[row], busy[row]);
            for (var slot = place.Start; slot < end; slot++)
            {
                var others = sign > 0 ? counts[slot]++ : --counts[slot];
                if (others == 0)
                    after ^= T.One << slot;
                else
                    ledger.ChargeOwner(diary, day, slot, sign * others);
            }

            busy[row] = after;
            var (limits, load) = (problem.Diaries[diary], Mask<T>.Count(before | after));
            if (load > limits.MaxDaily)
                Recharge(diary, day, PastDailyLimit(before, limits.MaxDaily), PastDailyLimit(after, limits.MaxDaily));
            if (load > limits.MaxConsecutive)
                Recharge(diary, day, PastRunLimit(before, limits.MaxConsecutive), PastRunLimit(after, limits.MaxConsecutive));
        }
    }

    public bool Fits(int diary, int day, int start, int duration)
    {
        var (taken, wanted, limits) = (busy[(diary * problem.Days) + day], Mask<T>.Span(start, duration), problem.Diaries[diary]);
        return (taken & wanted) == T.Zero
            && Mask<T>.Count(taken | wanted) <= limits.MaxDaily
            && PastRunLimit(taken | wanted, limits.MaxConsecutive) == PastRunLimit(taken, limits.MaxConsecutive);
    }

    public bool IsBusyBetween(int diary, int day, int first, int last) =>
        (busy[(diary * problem.Days) + day] & Mask<T>.Between(first, last, problem.Slots)) != T.Zero;

    public int Overlap(int lecture, int time)
    {
        var (day, start) = Math.DivRem(time, problem.Slots);
        var (wanted, overlap) = (Mask<T>.Span(start, problem.Duration[lecture]), 0);
        foreach (var diary in problem.DiariesOf[lecture])
            overlap += Mask<T>.Count(busy[(diary * problem.Days) + day] & wanted);
        return overlap;
    }

    private static T PastDailyLimit(T slots, int limit)
    {
        for (; limit > 0; limit--)
            slots = Mask<T>.WithoutFirst(slots);
        return slots;
    }

    private static T PastRunLimit(T slots, int limit) => Mask<T>.RunsOf(slots, limit + 1) << limit;

    private void Recharge(int diary, int day, T before, T after)
    {
        for (var changed = before ^ after; changed != T.Zero; changed = Mask<T>.WithoutFirst(changed))
        {
            var slot = Mask<T>.First(changed);
            ledger.ChargeOwner(diary, day, slot, Mask<T>.Has(after, slot) ? 1 : -1);
        }
    }
}

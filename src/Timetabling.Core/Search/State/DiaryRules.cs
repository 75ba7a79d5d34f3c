using System.Numerics;
using System.Runtime.CompilerServices;
using static Timetabling.RuleKind;

namespace Timetabling.Search;

/// <summary>
/// Reads the limits and stated rules of a diary off its masks, for every search that works on a board. A new kind is added here,
/// and in <see cref="Compactness"/> too if one more lecture can mend it.
/// </summary>
internal sealed class DiaryRules<T>(Problem problem, DiaryMasks<T> masks) where T : unmanaged, IBinaryInteger<T>
{
    private readonly Compactness?[] compactness = Array.ConvertAll(problem.Diaries, diary => Compactness.Of(problem, diary));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int LimitExcess(CompiledDiary diary, T busy) => Mask<T>.Count(busy) is var load && load <= diary.MaxConsecutive
        ? Math.Max(0, load - diary.MaxDaily)
        : Math.Max(0, load - diary.MaxDaily) + RunExcess(busy, diary.MaxConsecutive);

    /// <summary>
    /// How far a diary is from keeping its hard rules, whatever becomes of its unplaced lectures. Removing a lecture never
    /// makes a kept rule a broken one, and with every lecture placed the result is zero exactly when all are kept.
    /// </summary>
    public int Excess(int diary)
    {
        var (compiled, excess) = (problem.Diaries[diary], 0);
        var week = masks.Busy.AsSpan(masks.Cell(diary, 0), problem.Days);
        if (Math.Min(compiled.MaxDaily, compiled.MaxConsecutive) < problem.Slots)
        {
            foreach (var busy in week)
                excess += LimitExcess(compiled, busy);
        }

        foreach (var rule in compiled.Rules)
        {
            if (rule.Weight == 0 && !Compactness.Covers(rule.Kind))
                excess += Excess(diary, rule);
        }

        return excess + (compactness[diary]?.Excess<T>(week) ?? 0);
    }

    /// <summary>The cost of the weighted rules of a diary whose lectures are all placed.</summary>
    public long Cost(int diary)
    {
        var cost = 0L;
        foreach (var rule in problem.Diaries[diary].Rules)
        {
            if (rule.Weight > 0)
                cost += (long)rule.Weight * Excess(diary, rule);
        }

        return cost * problem.Diaries[diary].Copies;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int RunExcess(T busy, int limit) => Mask<T>.Count(Mask<T>.RunsOf(busy, limit + 1));

    private int Excess(int diary, CompiledRule rule)
    {
        var (sum, lateDays) = (0, 0);
        for (var day = 0; day < problem.Days; day++)
        {
            var busy = masks.Busy[masks.Cell(diary, day)];
            var count = busy == T.Zero ? 0 : Count(diary, day, busy, rule);
            sum += count;
            lateDays += count > 0 ? 1 : 0;
        }

        return rule.Kind switch
        {
            MaxDays or MaxIdleWeekly or MaxCampusChangesWeekly => Math.Max(0, sum - rule.Limit),
            MinDays => Math.Max(0, rule.Limit - sum),
            EarlyStart => sum - Math.Min(rule.Limit, lateDays),
            _ => sum,
        };
    }

    /// <summary>A working day's excess for a daily rule, and its share of the count for a weekly one.</summary>
    private int Count(int diary, int day, T busy, CompiledRule rule)
    {
        var present = ~Mask<T>.From(problem.Diaries[diary].Away[day]);
        var times = rule.Times is null ? T.AllBitsSet : Mask<T>.From(rule.Times[day]);
        return rule.Kind switch
        {
            MaxDaily => Math.Max(0, Mask<T>.Count(busy) - rule.Limit),
            MinDaily => Math.Max(0, rule.Limit - Mask<T>.Count(busy)),
            MaxConsecutive => RunExcess(busy, Math.Min(rule.Limit, problem.Slots)),
            MaxSpan => Math.Max(0, Mask<T>.Count(Mask<T>.Hull(busy)) - rule.Limit),
            MaxDays or MinDays => (busy & times) != T.Zero ? 1 : 0,
            MaxIdleDaily => Math.Max(0, Mask<T>.Count(Mask<T>.Hull(busy) & ~busy & present) - rule.Limit),
            MaxIdleWeekly => Mask<T>.Count(Mask<T>.Hull(busy) & ~busy & present),
            EarlyStart => Mask<T>.Count(Mask<T>.Before(busy) & present),
            FreeBreak => HasRun(times, rule.Limit) && !HasRun(times & ~busy, rule.Limit) ? 1 : 0,
            MaxCampusChangesDaily => Math.Max(0, masks.CampusChanges(diary, day) - rule.Limit),
            MaxCampusChangesWeekly => masks.CampusChanges(diary, day),
            MinCampusGap => masks.Roams(diary) ? MissingTravel(diary, day, rule.Limit) : 0,
            _ => throw new ArgumentOutOfRangeException(nameof(rule), rule.Kind, "Not a rule on an attendee."),
        };
    }

    private bool HasRun(T slots, int length) => length == 0 || (length <= problem.Slots && Mask<T>.RunsOf(slots, length) != T.Zero);

    /// <summary>The slots that are missing between each stay on one campus and the next on another.</summary>
    private int MissingTravel(int diary, int day, int needed)
    {
        var (missing, lastSlot, lastCampus) = (0, 0, CampusMap.None);
        for (var rest = masks.Busy[masks.Cell(diary, day)]; rest != T.Zero; rest = Mask<T>.WithoutFirst(rest))
        {
            var slot = Mask<T>.First(rest);
            for (var campus = 0; campus < problem.Campuses.Count; campus++)
            {
                if (!Mask<T>.Has(masks.OnCampus(diary, day, campus), slot))
                    continue;
                if (lastCampus != CampusMap.None && campus != lastCampus)
                    missing += Math.Max(0, needed - (slot - lastSlot - 1));
                (lastSlot, lastCampus) = (slot, campus);
            }
        }

        return missing;
    }
}

using System.Numerics;
using static Timetabling.RuleKind;

namespace Timetabling.Search;

/// <summary>
/// The hard rules of a diary that one more lecture can mend: idle slots, early starts, fewest slots and fewest days. A week in
/// the making keeps them as long as its unplaced lectures have enough slots to fill what is owed.
/// </summary>
internal sealed class Compactness
{
    private const int Unlimited = Limits.Number;

    private readonly CompiledDiary diary;
    private readonly int weeklySlots;
    private readonly int idleDaily = Unlimited;
    private readonly int idleWeekly = Unlimited;
    private readonly int lateDays = Unlimited;
    private readonly bool startsEarly;
    private readonly int minDaily = 1;
    private readonly int minDays;

    private Compactness(Problem problem, CompiledDiary diary)
    {
        this.diary = diary;
        weeklySlots = diary.Lectures.Sum(lecture => problem.Duration[lecture]);
        foreach (var rule in diary.Rules.Where(rule => rule.Weight == 0))
        {
            switch (rule.Kind)
            {
                case MaxIdleDaily: idleDaily = Math.Min(idleDaily, rule.Limit); break;
                case MaxIdleWeekly: idleWeekly = Math.Min(idleWeekly, rule.Limit); break;
                case EarlyStart: (lateDays, startsEarly) = (Math.Min(lateDays, rule.Limit), true); break;
                case MinDaily: minDaily = Math.Clamp(rule.Limit, minDaily, Math.Max(minDaily, problem.Slots + 1)); break;
                case MinDays: minDays = Math.Clamp(rule.Limit, minDays, problem.Days + 1); break;
            }
        }
    }

    public static bool Covers(RuleKind kind) => kind is MaxIdleDaily or MaxIdleWeekly or EarlyStart or MinDaily or MinDays;

    public static Compactness? Of(Problem problem, CompiledDiary diary) =>
        Array.Exists(diary.Rules, rule => rule.Weight == 0 && Covers(rule.Kind)) ? new Compactness(problem, diary) : null;

    /// <summary>The slots owed beyond those that the unplaced lectures, and the daily limit, can give.</summary>
    public int Excess<T>(ReadOnlySpan<T> week) where T : unmanaged, IBinaryInteger<T>
    {
        int placed = 0, days = 0, owed = 0, inexcusable = 0, idleLeft = 0, excusable = 0, overfull = 0;
        for (var day = 0; day < week.Length; day++)
        {
            var busy = week[day];
            if (busy == T.Zero)
                continue;
            var (load, present) = (Mask<T>.Count(busy), ~Mask<T>.From(diary.Away[day]));
            var late = startsEarly ? Mask<T>.Count(Mask<T>.Before(busy) & present) : 0;

            // A day that starts late owes its first slot, and the others before its lectures then count as idle.
            var idle = Mask<T>.Count(Mask<T>.Hull(busy) & ~busy & present) + Math.Max(0, late - 1);
            var toFill = Math.Max(0, idle - idleDaily) + Math.Min(late, 1);

            // What the daily minimum asks for on top can go into the idle slots that remain.
            var padding = Math.Max(0, minDaily - load - toFill);
            var stillIdle = Math.Max(0, Math.Min(idle, idleDaily) - padding);
            var mayBeExcused = late > 0 && lateDays > 0 ? 1 : 0;
            excusable += load + toFill > minDaily || stillIdle > 0 ? mayBeExcused : 0;
            overfull += Math.Max(0, load + toFill - mayBeExcused - diary.MaxDaily);
            owed += toFill + padding;
            inexcusable += Math.Max(late > 1 ? 1 : 0, minDaily - load);
            (placed, days, idleLeft) = (placed + load, days + 1, idleLeft + stillIdle);
        }

        owed = Math.Max(inexcusable, owed - Math.Min(lateDays, excusable) + Math.Max(0, idleLeft - idleWeekly));
        owed += Math.Max(0, minDays - days) * minDaily;
        return overfull + Math.Max(0, owed - (weeklySlots - placed));
    }
}

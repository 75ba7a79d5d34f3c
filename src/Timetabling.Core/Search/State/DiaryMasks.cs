using System.Numerics;
using System.Runtime.CompilerServices;

namespace Timetabling.Search;

/// <summary>The occupied slots of every diary. A cell is one day of one diary, and a diary's cells fill whole vectors.</summary>
internal sealed class DiaryMasks<T> where T : unmanaged, IBinaryInteger<T>
{
    private const int OneCampus = -1;

    private readonly Problem problem;

    // Only a diary whose lectures can be on several campuses has a week for each campus. This is where its first one starts.
    private readonly int[] campusWeeks;
    private readonly T[] busyOnCampus;

    public DiaryMasks(Problem problem)
    {
        this.problem = problem;
        var lanes = Vector<T>.IsSupported ? Vector<T>.Count : 1;
        Stride = (problem.Days + lanes - 1) / lanes * lanes;
        Busy = new T[problem.Diaries.Length * Stride];
        campusWeeks = new int[problem.Diaries.Length];
        var size = 0;
        for (var diary = 0; diary < campusWeeks.Length; diary++)
        {
            var roams = problem.Campuses.Count > 1 && problem.SpansCampuses(problem.Diaries[diary]);
            campusWeeks[diary] = roams ? size : OneCampus;
            size = checked(size + (roams ? problem.Campuses.Count * Stride : 0));
        }

        busyOnCampus = new T[size];
    }

    public int Stride { get; }

    public T[] Busy { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Cell(int diary, int day) => (diary * Stride) + day;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Roams(int diary) => campusWeeks[diary] != OneCampus;

    /// <summary>Books free slots, or frees booked ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Toggle(int diary, int day, T slots, int campus)
    {
        Busy[Cell(diary, day)] ^= slots;
        if (campus != CampusMap.None && Roams(diary))
            busyOnCampus[campusWeeks[diary] + (campus * Stride) + day] ^= slots;
    }

    /// <summary>Adds to a week the slots in which any of the diaries is busy, all days at once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddBusySlots(int[] diaries, T[] week)
    {
        if (!Vector<T>.IsSupported)
        {
            foreach (var diary in diaries)
            {
                for (var day = 0; day < Stride; day++)
                    week[day] |= Busy[Cell(diary, day)];
            }

            return;
        }

        for (var day = 0; day < Stride; day += Vector<T>.Count)
        {
            var days = new Vector<T>(week, day);
            foreach (var diary in diaries)
                days |= new Vector<T>(Busy, Cell(diary, day));
            days.CopyTo(week, day);
        }
    }

    /// <summary>The slots of a roaming diary's day that are too near its lectures elsewhere to be spent on this campus.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Travelling(int diary, int day, int campus)
    {
        var slots = T.Zero;
        for (var other = 0; other < problem.Campuses.Count; other++)
        {
            if (other != campus)
                slots |= Mask<T>.Widen(OnCampus(diary, day, other), problem.Campuses.Travel(campus, other));
        }

        return slots;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T OnCampus(int diary, int day, int campus) => busyOnCampus[campusWeeks[diary] + (campus * Stride) + day];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int CampusChanges(int diary, int day)
    {
        if (!Roams(diary))
            return 0;

        var later = T.Zero;
        for (var campus = 0; campus < problem.Campuses.Count; campus++)
            later |= OnCampus(diary, day, campus);
        for (var changes = 0; later != T.Zero; changes++)
        {
            var (slot, campus) = (Mask<T>.First(later), 0);
            while (!Mask<T>.Has(OnCampus(diary, day, campus), slot))
                campus++;
            var elsewhere = later & ~OnCampus(diary, day, campus);
            if (elsewhere == T.Zero)
                return changes;
            later &= ~Mask<T>.Before(elsewhere);
        }

        return 0;
    }
}

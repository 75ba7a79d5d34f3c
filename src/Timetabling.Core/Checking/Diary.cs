namespace Timetabling.Checking;

/// <summary>One owner's week in one term. Only days with a lecture are in it.</summary>
internal sealed record Diary(Owner Owner, Term Term, List<DiaryDay> Days)
{
    public IEnumerable<Booking> Bookings => Days.SelectMany(day => day.Bookings);

    /// <param name="bookings">In the order of <see cref="Booking.InTimeOrder"/>. Those of other terms are left out.</param>
    public static Diary Of(Instance instance, Owner owner, int term, List<Booking> bookings)
    {
        var diary = new Diary(owner, instance.Index.EveryTerm[term], []);
        var days = diary.Days;
        foreach (var booking in bookings)
        {
            if (!booking.RunsIn(term))
                continue;
            if (days.Count == 0 || days[^1].Day != booking.Day)
                days.Add(new DiaryDay(instance.Week, owner, diary.Term, booking.Day, []));
            days[^1].Bookings.Add(booking);
        }

        return diary;
    }
}

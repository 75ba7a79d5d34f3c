namespace Timetabling.Checking;

/// <summary>One owner's week in one term. Only days with a lecture are in it.</summary>
internal sealed record Diary(Owner Owner, Term Term, List<DiaryDay> Days)
{
    public IEnumerable<Booking> Bookings => Days.SelectMany(day => day.Bookings);
}

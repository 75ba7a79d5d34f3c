using System.Globalization;
using Timetabling.Formats.Tables;

namespace Timetabling.Tests.Tables;

/// <summary>Each way of writing a value gives the right one, and what has two meanings is refused.</summary>
public class ValueTests : TableTest
{
    [Theory]
    [InlineData("09:00", "9:00|09:00:00|9.00|9h|9 h|9|0900|9 AM|9:00am|9 a.m.|9:00\u202FAM|0.375|0,375|12/30/1899 9:00:00 AM|9 Uhr")]
    [InlineData("14:30", "14h30|14.30|1430|2:30 PM|2.30pm|0.604166666666667|1899-12-30T14:30:00")]
    [InlineData("12:00", "12 PM|12h00")]
    [InlineData("00:00", "12 AM|0:00")]
    [InlineData(null, "9.5|9,30|25:00|9:60|13 PM|9:00:30|noon|2027-01-02|９:00")]
    public void Times(string? expected, string spellings) =>
        Assert.All(spellings.Split('|'), text => Assert.Equal(expected, ClockTimes.Parse(text)?.ToString()));

    [Theory]
    [InlineData("Duration", "90 min|90min|90 Minutes|1:30|01:30:00|1.5h|1,5 h|1.5 hours|1h30|1 h 30 min|3 slots|0.0625")]
    [InlineData("Duration (min)", "90|90.0|1.5 h")]
    [InlineData("Duration in hours", "1.5|1,50|1:30|0.0625")]
    [InlineData("Slots", "3")]
    public void Durations(string header, string spellings) =>
        Assert.All(spellings.Split('|'), text => Assert.Equal(3, Import($"Id;{header}\nA;{text}").Lectures[0].Duration));

    [Theory]
    [InlineData("2", "has no unit.")]
    [InlineData("2+1", "has no unit.")]
    [InlineData("45 min", "is not a whole number of slots of 30 minutes.")]
    [InlineData("2 weeks", "is not a length of time.")]
    [InlineData("999999999 x 1h", "is not a length of time.")]
    public void Durations_that_need_a_guess(string text, string problem) =>
        Assert.Equal(problem, Fault(() => Import($"Id,Duration\nA,{text}")).Problem);

    [Theory]
    [InlineData("Mon", "Mon|MONDAY|mo|Montag|lundi|Lunes|segunda-feira|Seg.|2ª|maandag|Понедельник")]
    [InlineData("Wed", "Mi|Miércoles|mercoledì|Środa|quarta")]
    [InlineData("Thu", "Thurs|Do|jeu")]
    public void Days(string expected, string spellings) =>
        Assert.All(spellings.Split('|'), text => Assert.Equal(expected, LectureWith("Pin day", text).Pin!.Day));

    [Fact]
    public void A_week_with_local_days_keeps_them_and_understands_English()
    {
        Save("settings.csv", "Setting,Value\nDays,Mo;Di;Mi;Do;Fr");
        Assert.Equal("Do", LectureWith("Pin day", "Thursday").Pin!.Day);
    }

    [Theory]
    [InlineData("friday", "Fri")]
    [InlineData("Mon 9-11; Tue from 2 PM", "Mon 09:00-11:00, Tue 14:00-24:00")]
    [InlineData("Mon 9h - 11h, Tue before 9.30", "Mon 09:00-11:00, Tue 00:00-09:30")]
    [InlineData("Mon, Wed 2-4 PM", "Mon 14:00-16:00, Wed 14:00-16:00")]
    [InlineData("Wed–Fri", "Wed, Thu, Fri")]
    [InlineData("11 to 1 PM", "every day 11:00-13:00")]
    public void Times_of_the_week(string text, string expected) =>
        Assert.Equal(expected, LectureWith("Unavailable", text).Unavailable.ToString());

    [Fact]
    public void Hours_that_cover_no_slot_get_a_warning()
    {
        LectureWith("Unavailable", "Mon 2-4");
        Assert.Contains("row 2, column Unavailable: 'Mon 02:00-04:00' covers no slot", Assert.Single(Warnings));
    }

    [Theory]
    [InlineData("2027-04-13|2027/4/13|13.04.2027|13/04/2027|4/13/2027|13 Apr 2027|April 13, 2027")]
    [InlineData("46490|2027-04-13T00:00:00|4/13/2027 12:00:00 AM")]
    public void Dates(string spellings) =>
        Assert.All(spellings.Split('|'), text => Assert.Equal([new DateOnly(2027, 4, 13)], CalendarDates.Readings(text)));

    [Fact]
    public void A_date_with_two_meanings_is_refused_with_both()
    {
        Save("terms.csv", "Id,Start\nT1,03/04/2027");
        var fault = Fault(() => Import("Id,Duration\nA,1h"));
        Assert.Equal((PathOf("terms.csv"), "row 2, column Start", "Write 2027-04-03 or 2027-03-04."), (fault.File, fault.Place, fault.Fix));
    }

    [Theory]
    [InlineData(1200, "1200|1200,0|1200.00|1 200|1'200|1.2E3")]
    [InlineData(null, "-|NULL|n/a")]
    public void Numbers(int? expected, string spellings) =>
        Assert.All(spellings.Split('|'), text => Assert.Equal(expected, LectureWith("Students", text).Students));

    [Theory]
    [InlineData("1.200")]
    [InlineData("1,000")]
    [InlineData("20.5")]
    [InlineData("many")]
    public void Numbers_that_need_a_guess(string text) => Assert.Equal(text, Fault(() => LectureWith("Students", text)).Value);

    [Fact]
    public void The_types_that_ImportExcel_and_databases_give()
    {
        CultureInfo.CurrentCulture = new CultureInfo("de-DE");
        var dayZero = new DateTime(1899, 12, 30);
        var lectures = Rows("Lectures", ["Id", "Duration", "Students", "Pin start", "Rooms", "Needs room"],
            [7.0, dayZero.AddMinutes(90), 20.0, dayZero.AddHours(9).AddTicks(-1), 1.3, true],
            [null, null, null, null, null, null],
            [8L, 0.0625, 20.000m, 0.375, new List<string> { "1.3" }, DBNull.Value],
            ["9", TimeSpan.FromMinutes(90), (short)20, new TimeOnly(9, 0), "1.3", 1]);
        var terms = Rows("Terms", ["Id", "Start", "End"], ["T1", new DateTime(2027, 2, 15), 46490.0]);

        var instance = InstanceMapper.Read(null, [lectures, terms, Rows("Rooms", ["Id"], [1.3])], Options);

        var expected = new Lecture("", 3) { Students = 20, Pin = new Pin { Start = new(9, 0) }, Rooms = ["1.3"] };
        Assert.Equal([expected with { Id = "7" }, expected with { Id = "8" }, expected with { Id = "9" }], instance.Lectures);
        Assert.Equal(new Term("T1") { Start = new(2027, 2, 15), End = new(2027, 4, 13) }, instance.Terms[0]);

        static Sheet Rows(string name, string[] headers, params object?[][] rows) =>
            ObjectSource.Read(name, rows.Select(row => headers.Zip(row, KeyValuePair.Create)));
    }
}

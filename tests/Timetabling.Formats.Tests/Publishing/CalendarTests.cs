using System.Globalization;
using System.Text;
using Ical.Net.CalendarComponents;
using Ical.Net.DataTypes;

namespace Timetabling.Formats.Tests.Publishing;

public sealed class CalendarTests : ExportTest
{
    private static readonly InstanceDefinition OneLecture = Faculty.Definition with
    {
        Terms = [Faculty.Definition.Terms[0]],
        Lectures = [Faculty.Definition.Lectures[0]],
    };

    [Fact]
    public void A_lecture_keeps_its_local_time_across_a_clock_change() =>
        Assert.Equal(["03-15 09:00", "03-22 09:00", "03-29 08:00", "04-05 08:00"], MeetingsInUtc(OneLecture, "Mon 09:00 R1"));

    [Fact]
    public void The_last_day_of_the_term_meets_even_when_it_is_already_over_in_utc() => Assert.Equal(
        ["03-20 00:00", "03-27 00:00", "04-03 00:00", "04-10 00:00"],
        MeetingsInUtc(OneLecture with { TimeZone = "Hawaiian Standard Time" }, "Fri 14:00 R1"));

    [Fact]
    public void Holidays_are_left_out_and_the_series_starts_on_a_real_meeting()
    {
        var definition = OneLecture with { Holidays = [new(new(2027, 3, 15), new(2027, 3, 15)), new(new(2027, 3, 25), new(2027, 3, 29))] };

        Assert.Equal(["03-22 09:00", "04-05 08:00"], MeetingsInUtc(definition, "Mon 09:00 R1"));
        var lines = File.ReadAllLines(Path.Combine(Folder, "t.ics"));
        Assert.Contains("DTSTART;TZID=Europe/Lisbon:20270322T090000", lines);
        Assert.Contains("EXDATE;TZID=Europe/Lisbon:20270329T090000", lines);
        Assert.Contains("RRULE:FREQ=WEEKLY;UNTIL=20270405T100000Z;BYDAY=MO", lines);
    }

    [Fact]
    public void A_day_that_never_meets_has_no_event() =>
        Assert.Empty(Events((OneLecture with { Holidays = [new(new(2027, 3, 1), new(2027, 4, 6))] }).Place("Mon 09:00 R1")));

    [Theory]
    [InlineData("Mon Thu", "Mon", "01-18 02-01")]
    [InlineData("Mon Thu", "Thu", "01-07 01-21 02-04")]
    [InlineData("Mon Sun", "Sun", "01-10 01-24")]
    [InlineData("Sun Thu", "Sun", "01-17 01-31")]
    [InlineData("segunda quinta", "quinta", "01-07 01-21 02-04")]
    public void Every_other_week_counts_from_the_week_of_a_wednesday_start(string days, string day, string dates)
    {
        var definition = OneLecture with
        {
            Week = Sample.Week with { Days = [.. days.Split(' ')] },
            Terms = [Faculty.Term("Odd", new(2027, 1, 6), new(2027, 2, 5)) with { EveryWeeks = 2 }],
        };
        Assert.Equal(dates.Split(' ').Select(date => date + " 09:00"), MeetingsInUtc(definition, $"{day} 09:00 R1"));
    }

    [Fact]
    public void A_lecture_may_end_at_midnight()
    {
        var late = OneLecture with { Week = Week.Even(["Mon"], Sample.At(22), slots: 2, minutes: 60) };
        Assert.Equal(new DateTime(2027, 3, 16), Assert.Single(Events(late.Place("Mon 22:00 R1"))).End!.Value);
    }

    [Fact]
    public void The_time_zone_option_wins_over_the_instance() =>
        Assert.All(Events(Faculty.Feasible, new() { TimeZone = "asia/tokyo" }), meeting => Assert.Equal("Asia/Tokyo", meeting.Start!.TzId));

    [Fact]
    public void A_repair_keeps_the_uids_and_raises_the_sequence_of_what_moved()
    {
        var reordered = Faculty.Definition with { Lectures = [.. Faculty.Definition.Lectures.Reverse()] };
        var moved = reordered.Place("Fri 15:00 R1", "Tue 08:00 R1", "Mon 09:00 R1");
        var before = Events(Faculty.Feasible);
        var after = Events(new Timetable(moved.Instance, moved.Placements, new Provenance { Revisions = [0, 1, 0] }));

        Assert.Equal(4, before.DistinctBy(meeting => meeting.Uid).Count());
        Assert.Equal(
            before.Select(meeting => (meeting.Uid, meeting.Summary)).Order(),
            after.Select(meeting => (meeting.Uid, meeting.Summary)).Order());
        Assert.Equal("BIO", Assert.Single(after, meeting => meeting.Sequence == 1).Summary);
    }

    [Fact]
    public void An_event_says_what_where_and_who()
    {
        var meeting = Events(Faculty.Feasible, new() { Professors = ["P1"] })[0];
        Assert.Equal(("Algebra", "R1, North"), (meeting.Summary, meeting.Location));
        Assert.Equal("Lecture: ALG-1\nProfessors: Inês Sá\nClasses: CS-1, CS-2", meeting.Description);
    }

    [Fact]
    public void Names_stay_text_in_lines_of_at_most_75_bytes()
    {
        var summaries = Events(Faculty.Awkward).Select(meeting => meeting.Summary!.Trim());
        var lines = File.ReadAllText(Path.Combine(Folder, "t.ics")).Split("\r\n");

        Assert.Equal(Faculty.AwkwardNames.Select(name => name.Replace('\a', ' ').Trim()).Order(), summaries.Order());
        Assert.All(lines, line => Assert.True(Encoding.UTF8.GetByteCount(line) <= 75 && !line.Any(char.IsControl), line));
        Assert.DoesNotContain("X-EVIL:1", lines);
    }

    [Fact]
    public void All_that_is_lacking_is_told_at_once()
    {
        var week = Sample.Week with { Days = ["Mon", "Day 2", "Monday"] };
        var lacking = OneLecture with { TimeZone = null, Terms = [new Term("T1")], Week = week };
        var faults = Refusal(lacking.Place("Mon 09:00 R1"), "all", new() { Format = "Ics", PerOwner = true }).Faults;
        Assert.Equal(
            [("terms", "T1"), ("week.days", "Day 2"), ("week.days", "Monday"), ("timeZone", null)],
            faults.Select(fault => (fault.Place, fault.Value)));
    }

    [Fact]
    public void An_instance_without_terms_is_told_to_add_one() =>
        Assert.Contains("Add a term", Refusal((OneLecture with { Terms = [] }).Place("Mon 09:00 R1"), "t.ics").Message);

    [Theory]
    [InlineData("Europe/Lisbn", "Europe/Lisbon")]
    [InlineData("new york", "America/New_York")]
    public void An_unknown_zone_gets_a_suggestion(string typed, string meant) =>
        Assert.EndsWith($"Did you mean '{meant}'?", Refusal(Faculty.Feasible, "t.ics", new() { TimeZone = typed }).Message);

    private List<CalendarEvent> Events(Timetable timetable, ExportOptions? options = null) =>
        [.. Ical.Net.Calendar.Load(File.ReadAllText(Export(timetable, "t.ics", (options ?? new()) with { Overwrite = true })))!.Events];

    private IEnumerable<string> MeetingsInUtc(InstanceDefinition definition, string place) =>
        Assert.Single(Events(definition.Place(place)))
            .GetOccurrences(new CalDateTime(2026, 1, 1))
            .Select(meeting => meeting.Period.StartTime.AsUtc.ToString("MM-dd HH:mm", CultureInfo.InvariantCulture));
}

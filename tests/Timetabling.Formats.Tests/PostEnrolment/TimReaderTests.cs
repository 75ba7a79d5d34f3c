using Timetabling.Formats;
using Timetabling.Formats.PostEnrolment;
using Timetabling.Tests.Files;

namespace Timetabling.Tests.PostEnrolment;

public sealed class TimReaderTests
{
    // Three events, two rooms, a feature and two students; then seats, attendance, the rooms' features and the events'.
    private const string Of2002 = """
        3 2 1 2
        1 2
        1 1 0
        1 0 0
        1 0
        0 1 0
        """;

    private static readonly string Of2007 = string.Join('\n', Of2002, Slots(0, 0), Slots(1, 1), Slots(1, 0), "0 1 0", "-1 0 0", "0 0 0");

    [Fact]
    public void Students_become_curricula_and_needs_become_rooms()
    {
        var lectures = TestFile.Read(Of2002, Read).Lectures;
        Assert.Equal(["S0, S1", "S0", ""], lectures.Select(lecture => lecture.Curricula.ToString()));
        Assert.Equal(["R1", "R0", "R0, R1"], lectures.Select(lecture => lecture.Rooms.ToString()));
    }

    [Fact]
    public void The_form_of_2007_adds_times_and_order()
    {
        var lectures = TestFile.Read(Of2007, Read).Lectures;
        Assert.Equal(["Mon 08:00-10:00", "", "Mon 09:00-10:00"], lectures.Select(lecture => lecture.Unavailable.ToString()));
        Assert.Equal(["", "E0", ""], lectures.Select(lecture => lecture.After.ToString()));
    }

    [Theory]
    [InlineData("R0")]
    [InlineData("R1")]
    public void An_event_that_no_room_fits_stays_impossible(string room)
    {
        var definition = TestFile.Read(Of2002.Replace("0 1 0", "1 1 0"), Read).Definition;
        var violation = Assert.Single(definition.Place($"Mon 08:00 {room}", "Tue 08:00 R0", "Wed 08:00 R0").Violations);
        Assert.Equal((RuleKind.RoomUnsuitable, "E0"), (violation.Kind, violation.Lectures[0]));
    }

    [Fact]
    public void A_solution_counts_slots_through_the_week()
    {
        var timetable = TestFile.Read(Of2002, Read).Definition.Place("Tue 10:00 R1", "", "Mon 08:00 R0");
        Assert.Equal("11 1\n-1 -1\n0 0\n", TestFile.Written(stream => SlnFile.Write(timetable, stream)));
    }

    [Theory]
    [InlineData("3 2 1 2", "1000000000 2 1 2", "line 1: '1000000000' cannot be the number of events.")]
    [InlineData("3 2 1 2", "500000 2 1 200000", "line 1: The header calls for 100000500004 numbers")]
    [InlineData("1 1 0", "1 2 0", "line 3: '2' cannot be a student's mark for an event.")]
    [InlineData("0 1 0", "0 1 0 1", "The file ends where an event's mark for a slot should be.")]
    public void One_mistake_is_one_fault(string right, string wrong, string expected) =>
        Assert.Contains(expected, Assert.Single(TestFile.Faults(Of2002.Replace(right, wrong), Read)));

    [SkippableTheory]
    [InlineData("itc2007/comp-2007-2-1.tim", 400, 500)]
    [InlineData("lewis-paechter/big_1.tim", 1000, 1000)]
    public void Public_instances_of_both_forms_open(string name, int events, int students)
    {
        var instance = Read(SharedData.Require("data/post-enrolment/" + name));
        Assert.Equal((events, students), (instance.Lectures.Count, instance.Curricula.Count));
    }

    [Fact]
    public void A_damaged_file_ends_in_an_instance_or_our_error() => Mutations.Survive(Of2007, path => Read(path));

    private static string Slots(int first, int second) => $"{first} {second} {string.Join(' ', Enumerable.Repeat(1, 43))}";

    private static Instance Read(string path) => TimReader.Read(path, ReadOptions.Default);
}

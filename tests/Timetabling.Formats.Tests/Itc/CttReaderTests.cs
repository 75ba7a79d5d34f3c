using Timetabling.Formats;
using Timetabling.Formats.Itc;
using Timetabling.Tests.Files;

namespace Timetabling.Tests.Itc;

public sealed class CttReaderTests
{
    public const string Tiny = """
        Name: Tiny one
        Courses: 2
        Rooms: 2
        Days: 2
        Periods_per_day: 3
        Curricula: 1
        Constraints: 2

        COURSES:
        alg ann 2 2 30
        geo bob 1 1 10

        ROOMS:
        big 40
        small 20

        CURRICULA:
        first 2 alg geo

        UNAVAILABILITY_CONSTRAINTS:
        alg 1 0
        alg 1 1

        END.
        """;

    [Fact]
    public void A_course_becomes_lectures_of_one_slot()
    {
        var instance = TestFile.Read(Tiny, Read);
        var second = new Lecture("alg-2", 1)
        {
            Course = "alg",
            Students = 30,
            Professors = ["ann"],
            Curricula = ["first"],
            Unavailable = [new() { Day = "Tue", From = Sample.At(8), To = Sample.At(10) }],
        };
        Assert.Equal(("Tiny one", "alg-1, alg-2, geo-1", second), (instance.Name, instance.Lectures.ToString(), instance.Lectures[1]));
        Assert.Equal("RoomStability=1, RoomCapacity=1, MinWorkingDays=5, IsolatedLectures=2", instance.Goals.ToString());
    }

    [Fact]
    public void The_extended_form_reads_the_same_and_says_what_it_leaves_out()
    {
        var warnings = new List<string>();
        var text = Tiny.Replace("Constraints:", "UnavailabilityConstraints:").Replace("2 30", "2 30 1").Replace("big 40", "big 40 0")
            .Replace("END.", "ROOM_CONSTRAINTS:\nalg small\nEND.").ReplaceLineEndings("\r\n");
        var instance = TestFile.Read(text, path => CttReader.Read(path, new ReadOptions { Warn = warnings.Add }));
        Assert.Equal(TestFile.Read(Tiny, Read).Definition, instance.Definition);
        Assert.Contains("room constraints", Assert.Single(warnings));
    }

    [Theory]
    [InlineData("2 alg geo", "2 alg goe", "line 18: 'goe' is not a known course. Did you mean 'geo'?")]
    [InlineData("2 alg geo", "2 alg alg", "line 18: 'alg' is listed twice.")]
    [InlineData("2 alg geo", "3 alg geo", "line 18: '3' cannot be the number of courses on this line.")]
    [InlineData("small 20", "big 20", "line 15: 'big' is the id of an earlier room too.")]
    [InlineData("small 20", "small", "line 15: 'small' has the wrong number of words.")]
    [InlineData("alg 1 1", "alg 2 1", "line 22: '2' cannot be a day. Use a whole number from 0 to 1.")]
    [InlineData("Rooms: 2", "Rooms: 3", "'Rooms: 3' does not match the 2 that the file lists.")]
    [InlineData("Courses: 2", "Courses: 1000000000", "line 2: '1000000000' cannot be a count.")]
    [InlineData("ann 2", "ann 1000000000", "line 10: '1000000000' cannot be a number of lectures.")]
    [InlineData("END.", "", "'END.' is missing.")]
    public void One_mistake_is_one_fault(string right, string wrong, string expected) =>
        Assert.Contains(expected, Assert.Single(TestFile.Faults(Tiny.Replace(right, wrong), Read)));

    [SkippableFact]
    public void Every_public_instance_opens()
    {
        var paths = Directory.GetFiles(SharedData.Require("data/curriculum-based"), "*ctt");
        Assert.NotEmpty(paths);
        Assert.All(paths, path => Assert.NotEmpty(Read(path).Lectures));
    }

    [Fact]
    public void A_damaged_file_ends_in_an_instance_or_our_error() => Mutations.Survive(Tiny, path => Read(path));

    internal static Instance Read(string path) => CttReader.Read(path, ReadOptions.Default);
}

namespace Timetabling.Benchmarks.Paper;

/// <summary>
/// An ITC-2007 instance changed as the paper describes: no unavailable slots, and limits on runs, precedence and different days.
/// The paper gives no values for these, so they are ours.
/// </summary>
internal static class AdaptedInstance
{
    private const int LongestRun = 4;

    public static Instance Of(Instance original)
    {
        var courses = original.Courses.ToDictionary(course => course.Id);
        return Instance.Create(original.Definition with
        {
            Curricula = [.. original.Curricula.Select((curriculum, i) => curriculum with { MaxConsecutive = RunLimit(i) })],
            Professors = [.. original.Professors.Select((professor, i) => professor with { MaxConsecutive = RunLimit(original.Curricula.Count + i) })],
            Lectures = [.. original.Lectures.GroupBy(lecture => lecture.Course!).SelectMany(course => Chain([.. course], courses[course.Key]))],
        });

        // A week that is too full for the usual limit gets the length of its average day.
        int RunLimit(int attendee) =>
            Math.Max(LongestRun, (int)Math.Ceiling((double)original.Index.LecturesOfAttendee[attendee].Length / original.Week.Days.Count));
    }

    /// <summary>A course's lectures come in order, and as many as it should have days are on different ones.</summary>
    private static IEnumerable<Lecture> Chain(Lecture[] lectures, Course course) =>
        lectures.Select((lecture, i) => lecture with
        {
            Unavailable = [],
            Students = null,
            After = i > 0 ? [lectures[i - 1].Id] : [],
            DifferentDay = i < course.MinDays ? [.. lectures.Take(i).Select(earlier => earlier.Id)] : [],
        });
}

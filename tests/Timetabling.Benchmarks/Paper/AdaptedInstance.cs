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
        var (courses, firstProfessor) = (original.Courses.ToDictionary(course => course.Id), original.Curricula.Count);
        return Instance.Create(original.Definition with
        {
            Curricula = [.. original.Curricula.Select((curriculum, i) => curriculum with { MaxConsecutive = RunLimit(i) })],
            Professors = [.. original.Professors.Select((teacher, i) => teacher with { MaxConsecutive = RunLimit(firstProfessor + i) })],
            Lectures = [.. original.Lectures.GroupBy(lecture => lecture.Course!).SelectMany(own => Chain([.. own], courses[own.Key]))],
        });

        // A full week would be impossible with the usual limit, and gets one slot more than its average day.
        int RunLimit(int attendee) =>
            Math.Max(LongestRun, (original.Index.LecturesOfAttendee[attendee].Length / original.Week.Days.Count) + 1);
    }

    /// <summary>A course's first two lectures come in order, and as many as it should have days are on different ones.</summary>
    private static IEnumerable<Lecture> Chain(Lecture[] lectures, Course course) =>
        lectures.Select((lecture, i) => lecture with
        {
            Unavailable = [],
            Students = null,
            After = i == 1 ? [lectures[0].Id] : [],
            DifferentDay = i < course.MinDays ? [.. lectures.Take(i).Select(earlier => earlier.Id)] : [],
        });
}

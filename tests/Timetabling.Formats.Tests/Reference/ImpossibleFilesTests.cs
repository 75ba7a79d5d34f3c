using Timetabling.Formats;

namespace Timetabling.Tests.Reference;

/// <summary>Small instances without a timetable, whose lectures are named X0, X1 and so on, and twins that only just have one.</summary>
public class ImpossibleFilesTests
{
    private static readonly Lazy<InstanceDefinition> University = new(() => Read("university/full"));

    public static TheoryData<string, ReasonKind> Files { get; } = new()
    {
        { "daily-limit", ReasonKind.OwnerOverloaded },
        { "longer-than-limit", ReasonKind.NoTimeFits },
        { "no-room-fits", ReasonKind.NoRoomFits },
        { "no-time-to-travel", ReasonKind.LecturesConflict },
        { "pins-clash", ReasonKind.PinsClash },
        { "precedence-cycle", ReasonKind.PrecedenceCycle },
        { "professor-overloaded", ReasonKind.OwnerOverloaded },
        { "ring-of-seven", ReasonKind.LecturesConflict },
        { "ring-of-three", ReasonKind.LecturesConflict },
        { "rooms-overloaded", ReasonKind.RoomsOverloaded },
        { "too-few-days", ReasonKind.TooFewDays },
    };

    [SkippableTheory]
    [MemberData(nameof(Files))]
    public void Just_the_lectures_at_fault_are_named_alone_and_inside_a_university(string name, ReasonKind kind)
    {
        var small = Read($"impossible/{name}");

        foreach (var timetable in new[] { small, Merge(small) }.Select(Solve))
        {
            Assert.Equal(TimetableStatus.Impossible, timetable.Status);
            var reason = Assert.Single(timetable.Reasons);
            Assert.Equal(kind, reason.Kind);
            Assert.Equal(small.Lectures.Select(lecture => lecture.Id).Where(id => id.StartsWith('X')), reason.Lectures);
        }
    }

    [SkippableFact]
    public void Each_twin_is_solved_alone_and_inside_a_university()
    {
        foreach (var twin in Files.Select(row => Read($"impossible/{row[0]}.possible")))
        {
            Assert.True(Solve(twin).IsFeasible, twin.Name);
            Assert.True(Solve(Merge(twin)).IsFeasible, twin.Name);
        }
    }

    private static InstanceDefinition Read(string name) =>
        InstanceFile.Read(SharedData.Require($"data/{name}.json"), new ReadOptions()).Definition;

    private static InstanceDefinition Merge(InstanceDefinition small) => University.Value with
    {
        Rooms = [.. University.Value.Rooms.UnionBy(small.Rooms, room => room.Id)],
        Professors = [.. University.Value.Professors, .. small.Professors],
        Curricula = [.. University.Value.Curricula, .. small.Curricula],
        Lectures = [.. University.Value.Lectures, .. small.Lectures],
    };

    private static Timetable Solve(InstanceDefinition definition) =>
        Solver.Solve(Instance.Create(definition), new SolveOptions { FeasibleOnly = true, Threads = 1 }, CancellationToken.None);
}

using Timetabling.Diagnosis;
using Timetabling.Formats;
using Timetabling.Search;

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
        var alone = Solve(small);

        // Only a proof by search depends on what the solver does with the rest of the university.
        var merged = kind == ReasonKind.LecturesConflict
            ? Solve(Merge(small)).Reasons
            : Diagnoser.FindProofs(new Problem(Instance.Create(Merge(small))), CancellationToken.None);

        Assert.Equal(TimetableStatus.Impossible, alone.Status);
        foreach (var reason in new[] { Assert.Single(alone.Reasons), Assert.Single(merged) })
        {
            Assert.Equal(kind, reason.Kind);
            Assert.Equal(small.Lectures.Select(lecture => lecture.Id).Where(id => id.StartsWith('X')), reason.Lectures);
        }
    }

    [SkippableFact]
    public void Each_twin_is_solved()
    {
        foreach (var twin in Files.Select(row => Read($"impossible/{row[0]}.possible")))
        {
            Assert.Empty(Diagnoser.FindProofs(new Problem(Instance.Create(twin)), CancellationToken.None));
            Assert.True(Solve(twin).IsFeasible, twin.Name);
        }
    }

    [SkippableFact]
    public void A_twin_is_solved_inside_a_university() => Assert.True(Solve(Merge(Read("impossible/ring-of-seven.possible"))).IsFeasible);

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

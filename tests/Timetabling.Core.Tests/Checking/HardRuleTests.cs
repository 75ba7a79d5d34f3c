using static Timetabling.Tests.Sample;

namespace Timetabling.Tests.Checking;

/// <summary>Each test has a timetable that only just keeps a rule, and one that breaks that rule alone.</summary>
public class HardRuleTests
{
    private static readonly Lecture A = new("A", 2), B = new("B", 2);
    private static readonly ValueList<Window> MondayMorning = [new Window { Day = "Mon", To = At(9, 30) }];

    [Theory]
    [InlineData("", "Lecture A has no day and start. Give it a time.")]
    [InlineData("Mon 15:00 R1", "Lecture A starts on Mon 15:00 and runs 1 slot past the end of the day. Start it earlier.")]
    public void Unplaced(string place, string message) =>
        Assert.Equal(message, Broken(RuleKind.Unplaced, Define(A), "Mon 14:00 R1", place).Message);

    [Fact]
    public void CurriculumClash()
    {
        var definition = Define(A with { Curricula = ["C"] }, B with { Curricula = ["C"] });

        var clash = Broken(RuleKind.CurriculumClash, definition, "Mon 08:00 R1, Mon 10:00 R2", "Mon 08:00 R1, Mon 09:00 R2");

        Assert.Equal(
            "Curriculum C has A (Mon 08:00-10:00) and B (Mon 09:00-11:00) at once, for 09:00-10:00. Move one of them to another time.",
            clash.Message);
        Assert.Equal((OwnerKind.Curriculum, "C", "Mon", "09:00", 1), (clash.OwnerKind, clash.Owner, clash.Day, clash.Start, clash.Amount));
        Assert.Equal(["A", "B"], clash.Lectures);
    }

    [Fact]
    public void ProfessorClash()
    {
        var definition = Define(A with { Professors = ["P"] }, B with { Professors = ["P"] });

        Assert.Equal(2, Broken(RuleKind.ProfessorClash, definition, "Mon 08:00 R1, Tue 08:00 R2", "Mon 08:00 R1, Mon 08:00 R2").Amount);
    }

    [Fact]
    public void RoomClash() =>
        Assert.Equal("R1", Broken(RuleKind.RoomClash, Define(A, B), "Mon 08:00 R1, Mon 09:00 R2", "Mon 08:00 R1, Mon 09:00 R1").Owner);

    [Fact]
    public void A_clash_is_one_violation_for_all_the_terms_that_it_is_in()
    {
        var definition = Define(A with { Terms = ["T1", "T2"] }, B, new Lecture("C", 1) { Terms = ["T3"] }) with
        {
            Terms = [new Term("T1"), new Term("T2"), new Term("T3")],
        };

        var clash = Broken(
            RuleKind.RoomClash, definition, "Mon 08:00 R1, Mon 10:00 R1, Mon 08:00 R1", "Mon 08:00 R1, Mon 09:00 R1, Mon 08:00 R1");

        Assert.Equal("T1;T2", clash.Terms);
    }

    [Theory]
    [InlineData(null, "Mon 08:00 R1", true)]
    [InlineData("Other", "Mon 08:00 R1", false)]
    [InlineData(null, "Mon 09:00 R1", false)]
    public void Only_a_clash_of_identical_lectures_looks_like_a_doubled_row(string? course, string place, bool doubled)
    {
        var clash = Assert.Single(Define(A, B with { Course = course }).Place("Mon 08:00 R1", place).Violations);

        Assert.Equal(doubled, clash.Message.Contains("doubled row", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("Campus", "it is not on campus North", 1)]
    [InlineData("Type", "it is not of type Lab", 1)]
    [InlineData("Seats", "it has 25 seats for 30 students", 5)]
    [InlineData("Unlisted", "it is not among the lecture's rooms", 1)]
    [InlineData("Bare", "it lacks Sink", 1)]
    [InlineData(null, "has no room", 1)]
    public void RoomUnsuitable(string? room, string why, int amount)
    {
        var good = new Room("Good") { Campus = "North", Type = "Lab", Capacity = 30, Features = ["Sink"] };
        var lecture = A with { Campus = "North", RoomType = "Lab", Students = 30, Features = ["Sink"] };
        var definition = Define(lecture with { Rooms = ["Good", "Campus", "Type", "Seats", "Bare"] }) with
        {
            Rooms =
            [
                good, good with { Id = "Campus", Campus = "South" }, good with { Id = "Type", Type = null },
                good with { Id = "Seats", Capacity = 25 }, good with { Id = "Unlisted" }, good with { Id = "Bare", Features = [] },
            ],
        };

        var violation = Broken(RuleKind.RoomUnsuitable, definition, "Mon 08:00 Good", $"Mon 08:00 {room}".TrimEnd());

        Assert.Contains(why, violation.Message);
        Assert.Equal(amount, violation.Amount);
    }

    [Fact]
    public void MaxDaily()
    {
        var violation = Broken(
            RuleKind.MaxDaily, Taught(new Professor("P") { MaxDaily = 3 }), "Mon 08:00 R1, Tue 08:00 R1", "Mon 08:00 R1, Mon 14:00 R1");

        Assert.Equal("Professor P has 4 slots on Mon (A and B), and may have 3. Move a lecture to another day.", violation.Message);
    }

    [Fact]
    public void MaxConsecutive()
    {
        var definition = Taught(new Professor("P") { MaxConsecutive = 2 });

        Assert.Equal(2, Broken(RuleKind.MaxConsecutive, definition, "Mon 08:00 R1, Mon 11:00 R1", "Mon 08:00 R1, Mon 10:00 R1").Amount);
    }

    [Fact]
    public void DifferentDay_is_broken_once_when_both_lectures_state_it()
    {
        var definition = Define(A with { DifferentDay = ["B"] }, B with { DifferentDay = ["A"] });

        var violation = Broken(RuleKind.DifferentDay, definition, "Mon 08:00 R1, Tue 08:00 R1", "Mon 08:00 R1, Mon 14:00 R1");

        Assert.Equal(["A", "B"], violation.Lectures);
    }

    [Theory]
    [InlineData("Tue 08:00 R2")]
    [InlineData("Mon 14:00 R2")]
    public void Precedence(string tooEarly)
    {
        var violation = Broken(
            RuleKind.Precedence, Define(A, B with { After = ["A"] }), "Tue 08:00 R1, Tue 09:00 R2", $"Tue 08:00 R1, {tooEarly}");

        Assert.EndsWith("Move A earlier in the week, or B later.", violation.Message);
    }

    [Fact]
    public void Travel()
    {
        var definition = Taught(new Professor("P")) with
        {
            Rooms = [new Room("N") { Campus = "North" }, new Room("S") { Campus = "South" }],
            Travel = [new Travel("South", "North", 2)],
        };

        Assert.Equal(1, Broken(RuleKind.Travel, definition, "Mon 08:00 N, Mon 12:00 S", "Mon 08:00 N, Mon 11:00 S").Amount);
    }

    [Theory]
    [InlineData("lecture", "Lecture A (Mon 09:00-11:00) may not be held then")]
    [InlineData("professor", "Professor P is unavailable for A (Mon 09:00-11:00)")]
    [InlineData("room", "Room R1 is unavailable for A (Mon 09:00-11:00)")]
    [InlineData("week", "Lecture A (Mon 09:00-11:00) falls in a break")]
    public void Unavailable(string blocked, string opening)
    {
        var definition = Define(A with { Professors = ["P"], Unavailable = On("lecture") }) with
        {
            Professors = [new Professor("P") { Unavailable = On("professor") }],
            Rooms = [new Room("R1") { Unavailable = On("room") }],
            Week = Sample.Week with { Breaks = On("week") },
        };

        Assert.StartsWith(
            $"{opening}: Mon 00:00-09:30 is blocked.",
            Broken(RuleKind.Unavailable, definition, "Mon 10:00 R1", "Mon 09:00 R1").Message);

        ValueList<Window> On(string holder) => holder == blocked ? MondayMorning : [];
    }

    [Theory]
    [InlineData("Mon 09:00 R2")]
    [InlineData("Tue 08:00 R2")]
    [InlineData("Tue 09:00 R1")]
    public void Pin(string place)
    {
        var definition = Define(A with { Pin = new Pin { Day = "Tue", Start = At(9), Room = "R2" } });

        Assert.Contains("is pinned to Tue 09:00 R2", Broken(RuleKind.Pin, definition, "Tue 09:00 R2", place).Message);
    }

    [Fact]
    public void An_imported_timetable_gives_its_rows_and_says_once_why_a_row_has_no_time()
    {
        var placed = Define(A, B, new Lecture("C", 1)).Place("Mon 08:00 R1", "Mon 09:00 R1", "");
        var unread = new Violation(RuleKind.Unplaced, "Row 9 names the day Sun.", ["C"]);

        var imported = new Timetable(
            placed.Instance, placed.Placements, new Provenance { SourceRows = ["4", "7", "9"], RowViolations = [unread] });

        Assert.Equal([RuleKind.Unplaced, RuleKind.RoomClash], imported.Violations.Select(violation => violation.Kind));
        Assert.Equal("4;7", imported.Violations[1].SourceRows);
        Assert.EndsWith("See rows 4 and 7.", imported.Violations[1].Message);
    }

    private static InstanceDefinition Taught(Professor professor) =>
        Define(A with { Professors = ["P"] }, B with { Professors = ["P"] }) with { Professors = [professor] };

    private static Violation Broken(RuleKind kind, InstanceDefinition definition, string keeping, string breaking)
    {
        Assert.Empty(definition.Place(keeping.Split(", ")).Violations);
        var violation = Assert.Single(definition.Place(breaking.Split(", ")).Violations);
        Assert.Equal(kind, violation.Kind);
        return violation;
    }
}

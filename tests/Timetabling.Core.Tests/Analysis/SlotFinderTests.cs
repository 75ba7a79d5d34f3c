using Timetabling.Analysis;
using Timetabling.Checking;

namespace Timetabling.Tests.Analysis;

public class SlotFinderTests
{
    [Theory]
    [InlineData(4, Features.All)]
    [InlineData(9, Features.All)]
    [InlineData(9, Features.Travel | Features.Terms | Features.Goals | Features.WeightedRules)]
    public void Each_time_is_judged_as_the_check_of_the_whole_timetable_would(int lectures, Features features)
    {
        var (free, blocked) = (0, 0);
        for (var seed = 0; seed < 15; seed++)
        {
            var definition = RandomInstances.Define(seed, lectures, features);
            var lecture = seed % lectures;
            var unpinned = definition.Lectures.Select((each, position) => position == lecture ? each with { Pin = null } : each);
            var timetable = RandomInstances.Scatter(Instance.Create(definition with { Lectures = [.. unpinned] }), seed);
            var options = Rank(timetable, new PlaceQuery(lecture));

            var expected = Exhaustive.EveryPlace(timetable.Instance)
                .Where(place => place != timetable.Placements[lecture])
                .Where(place => (place.Room != Placement.NoRoom) == definition.Lectures[lecture].NeedsRoom)
                .Select(place => (place, moved: With(timetable, lecture, place)))
                .Where(trial => !BreaksRules(timetable, trial.moved, lecture))
                .GroupBy(trial => (trial.place.Day, trial.place.Start), trial => trial.moved.Cost - timetable.Cost)
                .Select(time => (time.Key.Day, time.Key.Start, Change: (long?)time.Min(), Rooms: time.Count()))
                .OrderBy(time => time.Change);
            Assert.Equal(expected, options.TakeWhile(option => option.IsFree).Select(option =>
                (option.Place.Day, option.Place.Start, option.CostChange, FreeRooms(option))));
            Assert.All(options.SkipWhile(option => option.IsFree), option => Assert.NotEmpty(option.Message));
            (free, blocked) = (free + options.Count(option => option.IsFree), blocked + options.Count(option => !option.IsFree));
        }

        Assert.True(free > 10 && blocked > 10);
    }

    [Fact]
    public void A_blocked_time_names_the_rules_and_lectures_in_the_way()
    {
        var timetable = Sample
            .Define(new Lecture("A", 1) { Professors = ["P"] }, new Lecture("B", 1) { Professors = ["P"] }, new Lecture("C", 1))
            .Place("Mon 08:00 R1", "Tue 09:00 R2", "Tue 09:00 R1");

        var option = Assert.Single(Rank(timetable, new PlaceQuery(0, Day: 1, Start: 1)));

        Assert.Equal(
            (false, null, "ProfessorClash;RoomClash", "B;C"),
            (option.IsFree, option.CostChange, option.BlockedBy, option.BlockingLectures));
        Assert.EndsWith("Room R1 is taken by C (Tue 09:00-10:00).", option.Message);
    }

    [Fact]
    public void A_lecture_is_not_held_by_its_own_pin()
    {
        var timetable = Sample.Define(new Lecture("A", 8) { Pin = new Pin { Day = "Mon" } }).Place("Mon 08:00 R1");

        Assert.Equal(5, Rank(timetable, new PlaceQuery(0)).Count(option => option.IsFree));
    }

    private static List<SlotOption> Rank(Timetable timetable, PlaceQuery query) =>
        new SlotFinder(timetable, query).Rank(withCurrent: false, CancellationToken.None);

    private static int FreeRooms(SlotOption option) => 1 + option.OtherRooms.Split(';', StringSplitOptions.RemoveEmptyEntries).Length;

    private static Timetable With(Timetable timetable, int lecture, Placement place)
    {
        Placement[] placements = [.. timetable.Placements];
        placements[lecture] = place;
        return new Timetable(timetable.Instance, placements);
    }

    private static bool BreaksRules(Timetable before, Timetable after, int lecture)
    {
        var old = ReferenceCheck.Findings(new Schedule(before));
        return ReferenceCheck.Findings(new Schedule(after))
            .Exists(finding => finding.Lectures.Contains(after.Instance.Lectures[lecture]) || !old.Contains(finding));
    }
}

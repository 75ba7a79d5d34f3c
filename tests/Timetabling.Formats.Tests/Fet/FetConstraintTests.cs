using Timetabling.Tests.Files;
using static Timetabling.Tests.Fet.FetSample;

namespace Timetabling.Tests.Fet;

/// <summary>Each constraint, with a timetable that keeps it and one that breaks it. M8A is Monday at 08:00 in room A.</summary>
public sealed class FetConstraintTests
{
    private const string Break = "BreakTimes Break_Time=Mon@09:00; ";
    private const string First = " First_Activity_Id=1 Second_Activity_Id=2";
    private const string Apart = "MinDaysBetweenActivities MinDays=1 Activity_Id=1 Activity_Id=2";
    private const string Across = " Activity_Id=1 Activity_Id=4";
    private const string AnyRoom = "SubjectPreferredRooms Subject=Maths Preferred_Room=A Preferred_Room=B; ";
    private const string OnTuesday = " Preferred_Starting_Time=Tue@08:00 Preferred_Starting_Time=Tue@09:00";

    public static TheoryData<string, string, string> Cases { get; } = new()
    {
        { "BreakTimes Break_Time=Mon@09:00", "M8 M10 M11 M10", "M8 M10 M11 M8" },
        { "TeacherNotAvailableTimes Teacher=U Not_Available_Time=Mon@09:00", "M8 M9 M10 M10", "M8 M9 M10 M8" },
        { "StudentsSetNotAvailableTimes Students=H Not_Available_Time=Tue@08:00", "M8 M9 M10 T8", "M8 M9 T8 M8" },
        { "ActivityPreferredStartingTime Activity_Id=3 Preferred_Day=Mon Preferred_Hour=10:00", "M8 M9 M10 M8", "M8 M9 M11 M8" },
        { "ActivityPreferredStartingTimes Activity_Id=4" + OnTuesday, "M8 M9 M10 T9", "M8 M9 M10 T10" },
        {
            "ActivityPreferredTimeSlots Activity_Id=4 Preferred_Time_Slot=Tue@08:00 Preferred_Time_Slot=Tue@09:00",
            "M8 M9 M10 T8", "M8 M9 M10 T9"
        },
        { "ActivitiesPreferredStartingTimes Teacher_Name= Students_Name=H Subject_Name=Art" + OnTuesday, "M8 M9 T8 M8", "T8 T9 M8 T8" },
        { "ActivitiesPreferredStartingTimes Duration=2" + OnTuesday, "M8 M9 M10 T8", "T8 T9 M10 M8" },
        { "SubactivitiesPreferredStartingTimes Component_Number=2" + OnTuesday, "M8 T8 M10 M8", "T8 M8 T9 T8" },
        { "ActivitiesSameStartingTime" + Across, "M8 M9 M10 M8", "M8 M9 M10 T8" },
        { "ActivitiesSameStartingDay" + Across, "M8 M9 M10 M9", "M8 M9 M10 T8" },
        { "ActivitiesSameStartingHour" + Across, "M8 M9 M10 T8", "M8 M9 M10 M9" },
        { "ActivitiesNotOverlapping" + Across, "M8 M9 M10 M9", "M9 M8 M10 M8" },
        { "ActivityTagsNotOverlapping Activity_Tag=Hard Activity_Tag=Messy", "M8 M9 M10 M10", "M8 M9 M10 M9" },
        { "MaxDaysBetweenActivities MaxDays=0" + Across, "M8 M9 M10 M8", "M8 M9 M10 T8" },
        { Break + "MinGapsBetweenActivities MinGaps=1 Activity_Id=1 Activity_Id=2", "M8 M10 M11 T8", "M10 M11 M8 T8" },
        { Break + "TwoActivitiesConsecutive" + First, "M8 M10 M11 T8", "M10 M8 M11 T8" },
        { Break + "TwoActivitiesGrouped" + First, "M10 M8 M11 T8", "M11 M8 M10 T8" },
        { Break + "ThreeActivitiesGrouped Third_Activity_Id=3" + First, "M11 M8 M10 T8", "M12 M8 M10 T8" },
        { "TwoActivitiesOrdered First_Activity_Id=4 Second_Activity_Id=1", "M10 M9 M8 M8", "M9 M10 M8 M8" },
        { "TwoActivitiesOrderedIfSameDay" + First, "T8 M8 M9 M8", "M9 M8 M10 M8" },
        { "ActivityEndsStudentsDay Activity_Id=1", "M9 M8 T12 M12", "M9 M8 M12 M8" },
        { "ActivitiesEndStudentsDay Activity_Tag_Name=Hard", "M9 T9 M8 M12", "M9 M10 M8 M8" },
        { Apart, "M8 T8 M9 M8", "M8 M9 M10 M8" },
        { Break + Apart + " Weight_Percentage=0 Consecutive_If_Same_Day=true", "M10 M11 M8 T8", "M8 M10 M11 T8" },
        { Apart + " Activity_Id=3 Weight_Percentage=95", "M8 M10 T8 M8", "M8 M10 M12 M8" },
        { "TeachersMaxHoursDaily Maximum_Hours_Daily=2", "M8 M9 T8 M8", "M8 M9 M11 M8" },
        { Break + "StudentsMaxHoursContinuously Maximum_Hours_Continuously=2", "M8 M10 M11 T8", "M10 M11 M12 T8" },
        { "TeachersActivityTagMaxHoursDaily Activity_Tag_Name=Hard Maximum_Hours_Daily=1", "M8 T8 M9 M8", "M8 M10 T8 M8" },
        { "StudentsActivityTagMaxHoursContinuously Activity_Tag=Hard Maximum_Hours_Continuously=1", "M8 M10 M9 M8", "M8 M9 T8 M8" },
        { "StudentsSetMinHoursDaily Students=G Minimum_Hours_Daily=2 Allow_Empty_Days=true", "M8 M9 M10 M8", "M8 M9 T8 M8" },
        { "StudentsSetMinHoursDaily Students=G Minimum_Hours_Daily=1 Allow_Empty_Days=false", "M8 M9 T8 M8", "M8 M9 M10 M8" },
        { "TeacherMaxDaysPerWeek Teacher_Name=T Max_Days_Per_Week=1", "M8 M9 M10 T8", "M8 M9 T8 M8" },
        { "TeacherMinDaysPerWeek Teacher_Name=T Minimum_Days_Per_Week=2", "M8 M9 T8 M8", "M8 M9 M10 T8" },
        {
            "TeachersIntervalMaxDaysPerWeek Interval_Start_Hour=08:00 Interval_End_Hour=10:00 Max_Days_Per_Week=1",
            "M8 M9 T10 M8", "M8 M9 T9 M8"
        },
        { Break + "TeachersMaxGapsPerDay Max_Gaps=0", "M8 M10 M11 T8", "M8 M10 M12 T8" },
        { "StudentsMaxGapsPerWeek Max_Gaps=1", "M8 M10 M11 M8", "M8 M10 M12 M8" },
        { Break + "StudentsMaxSpanPerDay Max_Span=3", "M10 M11 M12 T8", "M8 M10 M11 T8" },
        { "StudentsEarlyMaxBeginningsAtSecondHour Max_Beginnings_At_Second_Hour=1", "M8 M9 T9 M9", "M9 M10 T9 M8" },
        { AnyRoom + "TeachersMaxBuildingChangesPerDay Max_Building_Changes_Per_Day=0", "M8A T8B M9 M8", "M8A M10B M9 M8" },
        { AnyRoom + "StudentsMaxBuildingChangesPerWeek Max_Building_Changes_Per_Week=0", "M8A M9A M10 M8", "M8A M9B M10 M8" },
        {
            AnyRoom + "TeacherMinGapsBetweenBuildingChanges Teacher=T Min_Gaps_Between_Building_Changes=1",
            "M8A M10B M9 M8", "M8A M9B M10 M8"
        },
        { AnyRoom + "RoomNotAvailableTimes Room=A Not_Available_Time=Mon@08:00", "M8B M9A M10 M8", "M8A M9A M10 M8" },
        {
            "ActivitiesOccupyMaxDifferentRooms Activity_Id=1 Activity_Id=2 Activity_Id=3 Max_Number_of_Different_Rooms=1; " + AnyRoom,
            "M8A M9A M10 M8", "M8A M9B M10 M8"
        },
        { "SubjectPreferredRooms Subject=Art Preferred_Room=A Preferred_Room=C", "M8 M9 M10A M8C", "M8 M9 M10C M8A" },
    };

    public static string[] Split(string constraints) => constraints.Split("; ", StringSplitOptions.RemoveEmptyEntries);

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_constraint_tells_two_timetables_apart(string constraints, string kept, string broken)
    {
        var instance = Import(Split(constraints));
        Assert.Empty(Place(instance, kept).Violations);
        Assert.NotEmpty(Place(instance, broken).Violations);
    }

    [Theory]
    [InlineData(Apart + " Weight_Percentage=95", 19)]
    [InlineData(Apart + " Weight_Percentage=5", 1)]
    [InlineData(Apart + " Weight_Percentage=0", 0)]
    [InlineData(Apart + " Weight_Percentage=99.99999999", 10_000)]
    [InlineData("StudentsActivityTagMaxHoursDaily Activity_Tag=Hard Maximum_Hours_Daily=1 Weight_Percentage=75", 2 * 3)]
    public void A_weighted_constraint_costs_its_odds_for_each_who_suffers(string constraint, int cost)
    {
        var timetable = Place(Import(constraint), "M8 M10 M11 M8");
        Assert.Equal((true, cost), (timetable.IsFeasible, timetable.Cost));
    }

    [Theory]
    [InlineData("M8 M10 T8 T10 T11", false)]
    [InlineData("M8 M10 M12 T8 T9", false)]
    [InlineData("M8 T8 M10 T10", true)]
    [InlineData("M8 M10 T8 T9", true)]
    [InlineData("M8 T8 M10 M11", false)]
    public void Two_a_day_holds_for_parts_of_unlike_lengths(string places, bool isFeasible)
    {
        var ids = Enumerable.Range(1, places.Split(' ').Length).ToList();
        string[] activities = [.. ids.Select(id => $"Id={id} Teacher=T Subject=Art Duration={(id <= 2 ? 2 : 1)}")];
        var constraint = "MinDaysBetweenActivities Weight_Percentage=95 MinDays=1" + string.Concat(ids.Select(id => $" Activity_Id={id}"));
        Assert.Equal(isFeasible, Place(TestFile.Read(Text(activities, constraint), Read), places).IsFeasible);
    }

    [Theory]
    [InlineData("", false, "", "")]
    [InlineData("StudentsSetHomeRoom Students=G Room=A", true, "A", "")]
    [InlineData("StudentsSetHomeRoom Students=Y Room=A", false, "", "")]
    [InlineData("TeacherHomeRoom Teacher=T Room=A Weight_Percentage=90", false, "A", "A")]
    [InlineData("TeacherHomeRooms Teacher=T Preferred_Room=A Preferred_Room=B; StudentsSetHomeRoom Students=G Room=B", true, "B", "")]
    [InlineData("TeacherHomeRoom Teacher=T Room=A; ActivityTagPreferredRoom Activity_Tag=Hard Room=B", true, "B", "")]
    [InlineData("TeacherHomeRoom Teacher=T Room=A; ActivityPreferredRoom Activity_Id=1 Room=B Weight_Percentage=90", true, "B, A", "B")]
    [InlineData(AnyRoom + "SubjectActivityTagPreferredRoom Subject=Maths Activity_Tag=Hard Room=B", true, "B", "")]
    [InlineData(AnyRoom + "ActivityPreferredRoom Activity_Id=1 Room=B Weight_Percentage=90", true, "A, B", "B")]
    public void Preferred_rooms_come_before_home_rooms(string constraints, bool needsRoom, string allowed, string wished)
    {
        var instance = Import(Split(constraints));
        var lecture = instance.Lectures[0];
        Assert.Equal((needsRoom, allowed), (lecture.NeedsRoom, lecture.Rooms.ToString()));
        Assert.Equal(wished, string.Concat(instance.Rules.Select(rule => rule.Rooms)));
    }

    [Fact]
    public void Hard_rooms_with_none_in_common_are_a_fault()
    {
        var text = Text(Activities, Split(AnyRoom + "ActivityPreferredRoom Activity_Id=1 Room=C"));
        Assert.Contains("'1' has no room that all its room constraints allow.", Assert.Single(TestFile.Faults(text, Read)));
    }

    private static Timetable Place(Instance instance, string places) => instance.Definition.Place(
    [
        .. from place in places.Split(' ')
           let hour = place[1..].TrimEnd('A', 'B', 'C')
           select $"{(place[0] == 'M' ? "Mon" : "Tue")} {hour}:00 {place[(1 + hour.Length)..]}".TrimEnd(),
    ]);
}

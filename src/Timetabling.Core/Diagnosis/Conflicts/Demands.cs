using Timetabling.Checking;
using Timetabling.Checking.Rules;
using Timetabling.Search;

namespace Timetabling.Diagnosis.Conflicts;

/// <summary>One thing that an instance asks for.</summary>
/// <param name="Rule">A sentence without its full stop.</param>
/// <param name="Remedy">How to be rid of it, in words that follow "to".</param>
/// <param name="Lift">Gives the instance without it.</param>
internal sealed record Demand(string Rule, string Remedy, Func<InstanceDefinition, InstanceDefinition> Lift);

/// <summary>Takes a small instance apart into its demands.</summary>
internal static class Demands
{
    /// <summary>Those that an office can most easily change come first.</summary>
    public static IEnumerable<Demand> Of(InstanceDefinition definition)
    {
        Attendee[] attendees = [.. definition.Professors, .. definition.Curricula];
        return definition.Lectures.SelectMany(OfLecture)
            .Concat(OfBlockedTimes(definition))
            .Concat(definition.Rules.Where(rule => rule.IsHard).Select(OfRule))
            .Concat(attendees.SelectMany(OfAttendee))
            .Concat(OfWeekAndRooms(definition))
            .Concat(attendees.SelectMany(attendee => OfAttendance(definition, attendee)));
    }

    private static IEnumerable<Demand> OfLecture(Lecture lecture)
    {
        var id = lecture.Id;
        if (lecture.Pin is { } pin)
            yield return new($"{id} is pinned to {pin}", $"change the pin of {id}", Change([id], old => old with { Pin = null }));
        foreach (var other in lecture.After)
        {
            var lift = Change([id], old => old with { After = Without(old.After, other) });
            yield return new($"{id} must come after {other}", $"let {id} come before {other}", lift);
        }

        foreach (var other in lecture.DifferentDay)
        {
            var lift = Change([id, other], old => old with { DifferentDay = Without(Without(old.DifferentDay, id), other) });
            yield return new($"{id} and {other} must be on different days", $"let {id} and {other} share a day", lift);
        }
    }

    private static IEnumerable<Demand> OfBlockedTimes(InstanceDefinition definition) =>
        from lecture in definition.Lectures
        where lecture.Unavailable.Count > 0
        group lecture.Id by lecture.Unavailable into ids
        select new Demand(
            $"{Words.List(ids)} may not be held {Times(ids.Key)}",
            $"open more times for {Words.List(ids)}",
            Change([.. ids], old => old with { Unavailable = [] }));

    private static Demand OfRule(Rule rule)
    {
        var subjects = Words.List([.. rule.Curricula, .. rule.Professors, .. rule.Lectures]);
        var text = rule.Shape.Subject switch
        {
            RuleSubject.Attendee => $"The rule {rule.Kind} is {rule.Limit ?? 0}{(rule.Times.Count > 0 ? $" within {Times(rule.Times)}" : "")} for {subjects}",
            RuleSubject.Lecture => $"{subjects} must {PlaceRule.Demand(rule)}",
            _ => $"{subjects} must {PairRule.Demand(rule)}",
        };
        return new(text, $"give the {rule.Kind} rule on {subjects} a weight", old => old with { Rules = Without(old.Rules, rule) });
    }

    private static IEnumerable<Demand> OfAttendee(Attendee attendee)
    {
        var (title, id) = (attendee.Title, attendee.Id);
        if (attendee.Unavailable.Count > 0)
            yield return new($"{title} is unavailable {Times(attendee.Unavailable)}", $"open more times for {id}", Ease(old => old with { Unavailable = [] }));
        if (attendee.MaxDaily is { } daily)
            yield return new($"{title} may have {Words.Count(daily, "slot")} a day", $"raise the MaxDaily of {id}", Ease(old => old with { MaxDaily = null }));
        if (attendee.MaxConsecutive is { } run)
        {
            var lift = Ease(old => old with { MaxConsecutive = null });
            yield return new($"{title} may have {Words.Count(run, "slot")} in a row", $"raise the MaxConsecutive of {id}", lift);
        }

        Func<InstanceDefinition, InstanceDefinition> Ease(Func<Attendee, Attendee> ease) => old => attendee is Curriculum
            ? old with { Curricula = [.. old.Curricula.Select(each => each.Id == id ? (Curriculum)ease(each) : each)] }
            : old with { Professors = [.. old.Professors.Select(each => each.Id == id ? (Professor)ease(each) : each)] };
    }

    private static IEnumerable<Demand> OfWeekAndRooms(InstanceDefinition definition)
    {
        if (definition.Week.Breaks.Count > 0)
            yield return new($"There are breaks {Times(definition.Week.Breaks)}", "shorten a break", old => old with { Week = old.Week with { Breaks = [] } });
        foreach (var route in definition.Travel)
        {
            var text = $"Travel between {route.From} and {route.To} takes {Words.Count(route.Slots, "slot")}";
            yield return new(text, "hold the lectures on one campus", old => old with { Travel = Without(old.Travel, route) });
        }

        var problem = new Problem(Instance.Create(definition));
        var roomed = Enumerable.Range(0, problem.LectureCount).Where(lecture => definition.Lectures[lecture].NeedsRoom);
        foreach (var alike in roomed.GroupBy(lecture => ValueList.Create<int>([.. problem.PoolsOf[lecture].SelectMany(pool => pool.Rooms)])))
        {
            var (names, rooms) = (problem.Instance.NameLectures(alike), alike.Key.Select(room => definition.Rooms[room]).ToList());
            var campus = rooms.Select(room => room.Campus).Distinct().ToList() is [{ } only] && definition.Travel.Count > 0 ? $" on campus {only}" : "";
            var closed = rooms.Find(room => room.Unavailable.Count > 0) is { } shut ? $", and {shut.Id} is unavailable {Times(shut.Unavailable)}" : "";
            yield return new(
                rooms.Count == 0 ? $"No room suits {names}" : $"{names} can use only {problem.Instance.NameRooms(alike.Key)}{campus}{closed}",
                $"find another room for {names}",
                Change([.. alike.Select(lecture => definition.Lectures[lecture].Id)], old => old with { NeedsRoom = false, Campus = null }));
        }
    }

    private static IEnumerable<Demand> OfAttendance(InstanceDefinition definition, Attendee attendee)
    {
        var isCurriculum = attendee is Curriculum;
        var ids = definition.Lectures.Where(each => (isCurriculum ? each.Curricula : each.Professors).Contains(attendee.Id)).Select(each => each.Id).ToList();
        if (ids.Count < 2)
            return [];
        var lift = Change([.. ids], old => isCurriculum
            ? old with { Curricula = Without(old.Curricula, attendee.Id) }
            : old with { Professors = Without(old.Professors, attendee.Id) });
        return [new($"{attendee.Title} has {Words.List(ids)}", $"take lectures away from {attendee.Id}", lift)];
    }

    private static Func<InstanceDefinition, InstanceDefinition> Change(HashSet<string> ids, Func<Lecture, Lecture> change) =>
        old => old with { Lectures = [.. old.Lectures.Select(lecture => ids.Contains(lecture.Id) ? change(lecture) : lecture)] };

    private static ValueList<T> Without<T>(ValueList<T> items, T item) => [.. items.Where(each => !Equals(each, item))];

    private static string Times(ValueList<Window> windows) => Words.List(windows.Select(window => window.ToString()));
}

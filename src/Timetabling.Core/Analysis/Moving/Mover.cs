namespace Timetabling.Analysis;

/// <summary>Moves one lecture of a timetable, and pins it there.</summary>
internal static class Mover
{
    /// <summary>
    /// What the query leaves out stays as it is, and an unplaced lecture gets the best there is. A room that was neither asked for
    /// nor pinned before stays unpinned, and gives way to a better one if it is in the way.
    /// </summary>
    public static Timetable Move(Timetable timetable, PlaceQuery query, CancellationToken token)
    {
        var (instance, current) = (timetable.Instance, timetable.Placements[query.Lecture]);
        var lecture = instance.Lectures[query.Lecture];
        if (lecture.Pin?.Room is { } pinnedRoom)
            query = query with { Room = query.Room ?? instance.Index.Rooms[pinnedRoom] };
        if (current.IsPlaced)
            query = query with { Day = query.Day ?? current.Day, Start = query.Start ?? current.Start };

        query.RequireFit(instance);
        var place = Choose(timetable, query, token);
        var pin = new Pin
        {
            Day = instance.Week.Days[place.Day],
            Start = instance.Week.Slots[place.Start].Start,
            Room = query.Room is { } room ? instance.Rooms[room].Id : null,
        };
        Lecture[] lectures = [.. instance.Lectures];
        Placement[] placements = [.. timetable.Placements];
        (lectures[query.Lecture], placements[query.Lecture]) = (lecture with { Pin = pin }, place);
        var pinned = Instance.Create(instance.Definition with { Lectures = [.. lectures] });
        return new Timetable(pinned, placements, timetable.Provenance with
        {
            Statistics = new SolveStatistics(),
            Reasons = [],
            Revisions = timetable.RevisionsFor(pinned, placements),
            RowViolations = [.. timetable.Provenance.RowViolations.Where(violation => !IsMendedByMove(violation, lecture))],
        });
    }

    /// <summary>Like <see cref="Move"/>, and then moves as few other lectures as it can to mend what is broken.</summary>
    public static Timetable MoveAndRepair(Timetable timetable, PlaceQuery query, SolveOptions options, CancellationToken token)
    {
        var moved = Move(timetable, query, token);
        return moved.IsFeasible ? moved : Solver.Solve(moved.Instance, options with { Baseline = timetable }, token);
    }

    private static Placement Choose(Timetable timetable, PlaceQuery query, CancellationToken token)
    {
        var best = Best(query);
        var ownRoom = timetable.Placements[query.Lecture].Room;
        var staying = query.Room is null && ownRoom != Placement.NoRoom ? Best(query with { Room = ownRoom }) : best;
        return staying.Obstacles <= best.Obstacles ? staying.Place : best.Place;

        SlotOption Best(PlaceQuery among) => new SlotFinder(timetable, among).Rank(withCurrent: true, token)[0];
    }

    /// <summary>True when an imported row's fault was the lecture's time or room.</summary>
    private static bool IsMendedByMove(Violation violation, Lecture lecture) =>
        violation.Kind is RuleKind.Unplaced or RuleKind.RoomUnsuitable && violation.Lectures.Contains(lecture.Id);
}

using Timetabling.Analysis;

namespace Timetabling.Formats.Publishing;

/// <summary>Narrows a timetable's measurement to some owners, so that a filtered file tells nothing of the others.</summary>
internal sealed class MeasurementByOwner(Timetable timetable)
{
    public TimetableMeasurement Whole { get; } = Measurement.Of(timetable);

    private ILookup<(string Kind, string Id), OwnerCost> Shares => field ??= Whole.Owners.ToLookup(share => (share.Kind, share.Id));

    private ILookup<string, AttendeeCost> Curricula => field ??= Whole.WorstCurricula.ToLookup(curriculum => curriculum.Id);

    private ILookup<string, AttendeeCost> Professors => field ??= Whole.WorstProfessors.ToLookup(professor => professor.Id);

    /// <summary>It has no goals, whose totals belong to the whole timetable.</summary>
    public TimetableMeasurement Of(Owner[] owners)
    {
        ValueList<OwnerCost> shares = [.. owners.SelectMany(owner => Shares[(owner.Kind.ToString(), owner.Id)])];
        ValueList<RoomUse> rooms = [.. owners.OfType<Room>().Select(room => Whole.Rooms[timetable.Instance.Index.Rooms[room.Id]])];
        return new TimetableMeasurement
        {
            Cost = shares.Sum(share => share.Cost),
            Owners = shares,
            WorstCurricula = Worst(owners.OfType<Curriculum>(), Curricula),
            WorstProfessors = Worst(owners.OfType<Professor>(), Professors),
            Rooms = rooms,
            RoomUsePercent = Measurement.Percent(rooms.Sum(room => (long)room.BusySlots), rooms.Sum(room => (long)room.OpenSlots)),
        };
    }

    private static ValueList<AttendeeCost> Worst(IEnumerable<Attendee> attendees, ILookup<string, AttendeeCost> costs) =>
        [.. attendees.SelectMany(attendee => costs[attendee.Id]).OrderByDescending(attendee => attendee.Cost)];
}

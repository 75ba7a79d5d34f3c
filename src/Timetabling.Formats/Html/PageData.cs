using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Unicode;
using Timetabling.Checking;
using Timetabling.Formats.Publishing;

namespace Timetabling.Formats.Html;

/// <summary>All that the web page knows. Page/scripts/model.js reads it.</summary>
internal static class PageData
{
    private static readonly JsonSerializerOptions Options = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Converters = { new JsonStringEnumConverter() },

        // This encoder escapes angle brackets, so no text can end the script element that holds the data.
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
    };

    public static string Json(Excerpt excerpt)
    {
        var (week, measurement) = (excerpt.Instance.Week, excerpt.Measurement);
        var data = new
        {
            Title = excerpt.InstanceTitle,
            excerpt.IsWhole,
            week.Days,
            Slots = week.Slots.Select(slot => new { Start = slot.Start.Minutes, End = slot.End.Minutes }),
            Breaks = week.Days.Select((_, day) => Enumerable.Range(0, week.Slots.Count).Where(slot => week.Covers(week.Breaks, day, slot))),
            Terms = excerpt.Instance.Index.EveryTerm,
            Owners = excerpt.Owners.Select(Describe),
            OtherOwners = OtherOwners(excerpt).Select(owner => new { owner.Kind, owner.Id, owner.Name, (owner as Room)?.Campus }),
            Lectures = excerpt.Lectures.Select(lecture => Describe(excerpt.Publication, lecture)),
            Violations = excerpt.Violations.Select(broken =>
                new { broken.Kind, broken.Message, broken.Lectures, broken.OwnerKind, broken.Owner, broken.Terms }),
            excerpt.Reasons,
            measurement.Cost,
            measurement.Goals,
            Shares = measurement.Owners.Select(share => new { share.Goal, share.Kind, share.Id, share.Cost }),
            WorstCurricula = measurement.WorstCurricula.Select(curriculum => new { curriculum.Id, curriculum.Cost }),
            WorstProfessors = measurement.WorstProfessors.Select(professor => new { professor.Id, professor.Cost }),
            RoomUse = measurement.Rooms.Select(use => new { use.Room, use.UsePercent, use.SeatPercent }),
            measurement.RoomUsePercent,
        };
        return JsonSerializer.Serialize(data, Options);
    }

    // Field by field, so that someone's unavailable times are never published.
    private static object Describe(Owner owner) => owner switch
    {
        Curriculum curriculum => new { owner.Kind, owner.Id, owner.Name, curriculum.Degree, curriculum.Year },
        Room room => new { owner.Kind, owner.Id, owner.Name, room.Campus, room.Type, room.Capacity },
        _ => new { owner.Kind, owner.Id, owner.Name },
    };

    private static object Describe(Publication publication, int position)
    {
        var (lecture, place) = (publication.Instance.Lectures[position], publication.Timetable.Placements[position]);
        return new
        {
            lecture.Id,
            Title = publication.TitleOf(lecture),
            lecture.Course,
            lecture.Students,
            lecture.Terms,
            lecture.Curricula,
            lecture.Professors,
            Room = publication.RoomOf(position)?.Id,
            Place = place.IsPlaced ? new { place.Day, place.Start, End = publication.EndOf(position) } : null,
        };
    }

    /// <summary>Those who share a lecture with a filtered page's owners. The page names them, but does not hold their weeks.</summary>
    private static IEnumerable<Owner> OtherOwners(Excerpt excerpt) => excerpt.IsWhole
        ? []
        : excerpt.Lectures
            .SelectMany(lecture => OwnersOf(excerpt.Publication, lecture))
            .Except<Owner>(excerpt.Owners, ReferenceEqualityComparer.Instance);

    private static IEnumerable<Owner> OwnersOf(Publication publication, int position)
    {
        var lecture = publication.Instance.Lectures[position];
        var attendees = publication.CurriculaOf(lecture).Concat(publication.ProfessorsOf(lecture));
        return publication.RoomOf(position) is { } room ? attendees.Append(room) : attendees;
    }
}

namespace Timetabling.Formats.Json.Reading;

internal static class LectureReader
{
    private static readonly JsonShape LectureKeys = new(
        "a lecture",
        "id duration",
        "course terms curricula professors campus roomType after differentDay "
            + "students rooms name needsRoom features pin unavailable avoid");

    private static readonly JsonShape PinKeys = new("a pin", "", "day start room");

    // Lectures are most of a file, so their fields are gathered first and not copied into a new record one by one.
    public static Lecture Read(ref JsonCursor json)
    {
        string? id = null, name = null, course = null, campus = null, roomType = null;
        int? duration = null, students = null;
        bool? needsRoom = null;
        Pin? pin = null;
        ValueList<string> terms, curricula, professors, rooms, features, after, differentDay;
        terms = curricula = professors = rooms = features = after = differentDay = ValueList<string>.None;
        ValueList<Window> unavailable = ValueList<Window>.None, avoid = unavailable;
        for (var keys = json.Open(LectureKeys); json.Next(ref keys) is { } key;)
        {
            switch (key)
            {
                case "id": id = json.Text(); break;
                case "name": name = json.Text(); break;
                case "course": course = json.Text(); break;
                case "duration": duration = json.Number(); break;
                case "terms": terms = json.Choices(); break;
                case "curricula": curricula = json.Texts(); break;
                case "professors": professors = json.Texts(); break;
                case "needsRoom": needsRoom = json.Flag(); break;
                case "campus": campus = json.Text(); break;
                case "roomType": roomType = json.Text(); break;
                case "students": students = json.Number(); break;
                case "rooms": rooms = json.Choices(); break;
                case "features": features = json.Texts(); break;
                case "after": after = json.Texts(); break;
                case "differentDay": differentDay = json.Texts(); break;
                case "pin": pin = Pin(ref json); break;
                case "unavailable": unavailable = json.Windows(); break;
                default: avoid = json.Windows(); break;
            }
        }

        return new Lecture(id ?? "", duration ?? 1)
        {
            Name = name,
            Course = course,
            Terms = terms,
            Curricula = curricula,
            Professors = professors,
            NeedsRoom = needsRoom ?? true,
            Campus = campus,
            RoomType = roomType,
            Students = students,
            Rooms = rooms,
            Features = features,
            After = after,
            DifferentDay = differentDay,
            Pin = pin,
            Unavailable = unavailable,
            Avoid = avoid,
        };
    }

    private static Pin Pin(ref JsonCursor json)
    {
        var pin = new Pin();
        for (var keys = json.Open(PinKeys); json.Next(ref keys) is { } key;)
        {
            pin = key switch
            {
                "day" => pin with { Day = json.Text() },
                "start" => pin with { Start = json.Time() },
                _ => pin with { Room = json.Text() },
            };
        }

        return pin;
    }
}

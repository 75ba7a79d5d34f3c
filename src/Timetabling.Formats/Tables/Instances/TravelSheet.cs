namespace Timetabling.Formats.Tables;

internal static class TravelSheet
{
    public static readonly Column From = new("From", synonyms: "between fromcampus") { Note = "A campus, spelt as on the Rooms sheet." };

    public static readonly Column To = new("To", synonyms: "and tocampus") { Note = "Another campus. The row holds in both directions." };

    public static readonly Column Time = new("Time", ColumnKind.Length, "traveltime duration slots minutes hours")
    {
        Note = "Such as 20 min. It is rounded up to whole slots.",
    };

    public static readonly Layout Layout = new("Travel", "traveltimes", From, To, Time) { Required = [[From], [To], [Time]] };

    public static Travel Read(TableRow row, SlotScale scale) =>
        new(row[From].Required().Text() ?? "", row[To].Required().Text() ?? "", scale.Slots(row[Time].Required(), Math.Ceiling) ?? 0);

    public static DraftRow Write(Travel travel, SlotScale scale) =>
        new() { { From, travel.From }, { To, travel.To }, { Time, scale.Format(travel.Slots) } };
}

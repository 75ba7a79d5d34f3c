using System.Text.Json;

namespace Timetabling.Formats.Json.Reading;

/// <summary>Looks ahead for the format and the version. Where they are not ours, every other fault would only mislead.</summary>
internal static class JsonHeader
{
    /// <param name="json">A copy, so the caller's cursor stays where it is.</param>
    public static void Expect(JsonCursor json, JsonFormat format)
    {
        var name = json;
        if (json.Reader.TokenType != JsonTokenType.StartObject || !Seek(ref name.Reader, "format"))
        {
            var fix = $"If it is, give it \"format\": \"{format.Name}\" and \"version\": {format.Version}.";
            throw json.Faults.Fatal(json.Offset, null, $"There is no \"format\" key to say that this is {format.Holds}.", fix);
        }

        if (JsonText.Quote(ref name.Reader) != format.Name)
            throw WrongFormat(ref name, format);
        if (Seek(ref json.Reader, "version") && json.Number() is { } version && (version < 1 || version > format.Version))
            throw WrongVersion(ref json, format, version);
    }

    /// <summary>Moves from the start of an object to the value of one of its keys.</summary>
    private static bool Seek(ref Utf8JsonReader reader, string key)
    {
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            if (JsonText.Of(ref reader) == key)
                return reader.Read();
            reader.Skip();
        }

        return false;
    }

    private static InvalidInputException WrongFormat(ref JsonCursor json, JsonFormat wanted)
    {
        var name = JsonText.Quote(ref json.Reader);
        var other = wanted == JsonFormat.Instance ? JsonFormat.Timetable : JsonFormat.Instance;
        return name == other.Name
            ? json.Faults.Fatal(json.Offset, name, $"marks {other.Holds}, not {wanted.Holds}.", $"Read the file with {other.Cmdlet}.")
            : json.Faults.Fatal(json.Offset, name, $"is not the format of {wanted.Holds}.", $"Write \"{wanted.Name}\".");
    }

    private static InvalidInputException WrongVersion(ref JsonCursor json, JsonFormat format, int version)
    {
        var (problem, fix) = version > format.Version
            ? ($"is newer than version {format.Version}, which this release reads.", "Update the module.")
            : ("is not a version of the format.", $"Write {format.Version}.");
        return json.Faults.Fatal(json.Offset, JsonText.Quote(ref json.Reader), problem, fix);
    }
}

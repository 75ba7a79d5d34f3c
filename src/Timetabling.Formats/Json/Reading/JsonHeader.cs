using System.Text.Json;

namespace Timetabling.Formats.Json.Reading;

/// <summary>Looks ahead for the format and the version. Where they are not ours, every other fault would only mislead.</summary>
internal static class JsonHeader
{
    /// <param name="json">A copy, so the caller's cursor stays where it is.</param>
    public static void Expect(JsonCursor json, JsonFormat format)
    {
        var start = json.Offset;
        var (hasFormat, hasVersion) = (false, false);
        var isObject = json.Reader.TokenType == JsonTokenType.StartObject;
        while (isObject && !(hasFormat && hasVersion) && json.Reader.Read() && json.Reader.TokenType == JsonTokenType.PropertyName)
        {
            var key = JsonText.Of(ref json.Reader);
            json.Reader.Read();
            if (key == "format")
            {
                hasFormat = true;
                if (JsonText.Quote(ref json.Reader) != format.Name)
                    throw WrongFormat(ref json, format);
            }
            else if (key == "version")
            {
                hasVersion = true;
                if (json.Number() is { } version && (version < 1 || version > format.Version))
                    throw WrongVersion(ref json, format, version);
            }

            json.Reader.Skip();
        }

        if (!hasFormat)
        {
            var fix = $"If it is, start it with {{ \"format\": \"{format.Name}\", \"version\": {format.Version}, ...";
            throw json.Faults.Fatal(start, null, $"There is no \"format\" key to say that this is {format.Holds}.", fix);
        }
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
        var typed = JsonText.Quote(ref json.Reader);
        return version > format.Version
            ? json.Faults.Fatal(json.Offset, typed, $"is newer than version {format.Version}, which this release reads.", "Update the module.")
            : json.Faults.Fatal(json.Offset, typed, "is not a version of the format.", $"Write {format.Version}.");
    }
}

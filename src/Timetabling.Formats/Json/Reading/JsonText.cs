using System.Text;
using System.Text.Json;

namespace Timetabling.Formats.Json.Reading;

/// <summary>Gets the text of a token without the reader's exceptions.</summary>
internal static class JsonText
{
    /// <summary>A string or key. Null if an escape in it is half of a surrogate pair.</summary>
    public static string? Of(ref Utf8JsonReader reader)
    {
        try
        {
            return reader.GetString();
        }
        catch (InvalidOperationException)
        {
            return null;
        }
    }

    /// <summary>Any token, as a message quotes it.</summary>
    public static string Quote(ref Utf8JsonReader reader) => reader.TokenType switch
    {
        JsonTokenType.StartArray => "[...]",
        JsonTokenType.StartObject => "{...}",
        JsonTokenType.String or JsonTokenType.PropertyName when Of(ref reader) is { } text => text,
        _ => Encoding.UTF8.GetString(reader.ValueSpan),
    };
}

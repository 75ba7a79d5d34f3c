using System.Globalization;
using System.Text.Json;

namespace Timetabling.Formats.Json.Reading;

/// <summary>Translates between offsets in a JSON text and paths of keys. It opens only what it is asked about.</summary>
internal sealed class JsonOutline(ReadOnlyMemory<byte> utf8)
{
    private readonly Dictionary<int, List<Child>> childrenAt = [];

    /// <summary>Such as "lectures[3].pin.day (ALG-1)", with the id of the item that the offset lies in.</summary>
    public string PathOf(int offset)
    {
        var (path, id) = ("", (string?)null);
        for (var children = ChildrenOf(0); ;)
        {
            id = children.Find(child => child.Key is "id" or "lecture")?.Text ?? id;
            var position = children.FindLastIndex(child => child.Start <= offset);
            if (position < 0)
                return path.TrimStart('.') + (string.IsNullOrWhiteSpace(id) ? "" : $" ({id})");
            path += children[position].Key is { } key ? $".{key}" : $"[{position}]";
            children = ChildrenOf(children[position].Offset);
        }
    }

    /// <summary>Follows a path as far as it exists, and on to the entry with the given text if it ends at a list.</summary>
    public int OffsetOf(string path, string? text)
    {
        var offset = utf8.Span.IndexOfAnyExcept(" \t\r\n"u8);
        foreach (var step in path.Split(['.', '[', ']'], StringSplitOptions.RemoveEmptyEntries))
        {
            var children = ChildrenOf(offset);
            var next = int.TryParse(step, CultureInfo.InvariantCulture, out var position)
                ? children.ElementAtOrDefault(position)
                : children.Find(child => child.Key == step);
            if (next is null)
                return offset;
            offset = next.Offset;
        }

        return text is null ? offset : ChildrenOf(offset).FindLast(child => child.Text == text)?.Offset ?? offset;
    }

    private List<Child> ChildrenOf(int offset)
    {
        if (childrenAt.TryGetValue(offset, out var children))
            return children;
        childrenAt[offset] = children = [];
        var reader = new Utf8JsonReader(utf8.Span[offset..], JsonCursor.Syntax);
        try
        {
            if (!reader.Read() || reader.TokenType is not (JsonTokenType.StartObject or JsonTokenType.StartArray))
                return children;
            while (children.Count <= Limits.Lectures && reader.Read() && reader.CurrentDepth > 0)
            {
                var key = reader.TokenType == JsonTokenType.PropertyName ? JsonText.Quote(ref reader) : null;
                var keyOffset = offset + (int)reader.TokenStartIndex;
                if (key is not null)
                    reader.Read();
                var text = reader.TokenType == JsonTokenType.String ? JsonText.Of(ref reader) : null;
                children.Add(new Child(key, keyOffset, offset + (int)reader.TokenStartIndex, text));
                reader.Skip();
            }
        }
        catch (JsonException)
        {
            // The faults lie before the place where the text breaks off, so what was read is enough.
        }

        return children;
    }

    /// <param name="Start">Where its key starts, if it has one.</param>
    /// <param name="Offset">Where its value starts.</param>
    private sealed record Child(string? Key, int Start, int Offset, string? Text);
}

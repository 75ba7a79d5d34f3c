using System.Text;
using System.Text.Unicode;

namespace Timetabling.Formats;

/// <summary>Reads text as people save it: UTF-8, UTF-16 or UTF-32 with a byte order mark, UTF-8 or UTF-16 without, or Windows-1252.</summary>
internal static class TextFile
{
    private const int Windows1252 = 1252;

    public static string Read(string path) => Encoding.UTF8.GetString(ReadUtf8(path).Span);

    /// <summary>Valid UTF-8 without a byte order mark, whatever the file's encoding.</summary>
    public static ReadOnlyMemory<byte> ReadUtf8(string path)
    {
        var bytes = ReadBytes(path);
        var (encoding, mark) = Detect(bytes.Span);
        return encoding is null ? bytes[mark..] : Encoding.UTF8.GetBytes(encoding.GetString(bytes.Span[mark..]));
    }

    private static ReadOnlyMemory<byte> ReadBytes(string path)
    {
        // The file may be open in Excel or an editor, or about to be replaced by the next checkpoint.
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
        var expected = file.CanSeek ? file.Length : 0;
        FileLimits.CheckSize(path, expected);

        // A pipe states no length, so the buffer grows until a read leaves part of it empty.
        var bytes = new byte[expected + 1];
        var count = 0;
        while ((count += file.ReadAtLeast(bytes.AsSpan(count), bytes.Length - count, throwOnEndOfStream: false)) == bytes.Length)
        {
            FileLimits.CheckSize(path, count);
            Array.Resize(ref bytes, Math.Min(2 * count, FileLimits.Bytes + 1));
        }

        return bytes.AsMemory(0, count);
    }

    /// <summary>The encoding, or null for valid UTF-8, and the length of the byte order mark.</summary>
    private static (Encoding? Encoding, int Mark) Detect(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
        [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
        [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
        [0xEF, 0xBB, 0xBF, ..] => (Utf8.IsValid(bytes) ? null : Encoding.UTF8, 3),
        [not 0, 0, ..] => (Encoding.Unicode, 0),
        [0, not 0, ..] => (Encoding.BigEndianUnicode, 0),
        _ => (Utf8.IsValid(bytes) ? null : CodePagesEncodingProvider.Instance.GetEncoding(Windows1252), 0),
    };
}

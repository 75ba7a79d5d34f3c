using System.Buffers.Text;
using System.Runtime.CompilerServices;
using System.Text;

namespace Timetabling.Formats.PostEnrolment;

/// <summary>Reads a text that is nothing but whole numbers with white space between them.</summary>
internal sealed class NumberScanner(ReadOnlyMemory<byte> utf8, FaultLog faults)
{
    private const int BytesQuoted = 100;

    private int position;
    private int counted;
    private int line = 1;

    /// <summary>The most numbers that the rest of the text could hold.</summary>
    public int MostLeft => (utf8.Length - position + 1) / 2;

    public bool IsAtEnd => utf8.Span[position..].IndexOfAnyExcept(Space) < 0;

    public string Place
    {
        get
        {
            line += utf8.Span[counted..position].Count((byte)'\n');
            counted = position;
            return $"line {line}";
        }
    }

    private static ReadOnlySpan<byte> Space => " \t\r\n"u8;

    /// <summary>A wrong number is noted, and read as 0.</summary>
    public int Next(string meaning, int least, int most)
    {
        var skipped = utf8.Span[position..].IndexOfAnyExcept(Space);
        if (skipped < 0)
            throw faults.Fatal(Place, null, $"The file ends where {meaning} should be.", "Check its header, and that it is whole.");
        var word = utf8.Span[(position + skipped)..];
        if (word.IndexOfAny(Space) is >= 0 and var length)
            word = word[..length];
        position += skipped + word.Length;
        if (Utf8Parser.TryParse(word, out int number, out var used) && used == word.Length && number >= least && number <= most)
            return number;
        var typed = Encoding.UTF8.GetString(word[..Math.Min(word.Length, BytesQuoted)]);
        faults.Add(Place, typed, $"cannot be {meaning}.", $"Use a whole number from {least} to {most}.");
        return 0;
    }

    /// <summary>Reads one row of a matrix, and gives each column that is not 0: as it is for a 1, and as its complement for a -1.</summary>
    // A file has a million of these numbers and is read once, which is too soon for the runtime to optimise the loop by itself.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[] Row(int columns, string meaning, int least = 0)
    {
        var text = utf8.Span;
        var marked = new List<int>();
        for (var column = 0; column < columns; column++)
        {
            var at = position;
            while (at < text.Length && text[at] is (byte)'\n' or (byte)'\r' or (byte)' ')
                at++;
            int number;
            if (at + 1 < text.Length && text[at] is (byte)'0' or (byte)'1' && text[at + 1] is (byte)'\n' or (byte)'\r' or (byte)' ')
                (number, position) = (text[at] - '0', at + 1);
            else
                number = Next(meaning, least, 1);
            if (number != 0)
                marked.Add(number > 0 ? column : ~column);
        }

        faults.Spend(marked.Count);
        return marked.ToArray();
    }
}

using System.Globalization;

namespace Timetabling.Formats.Itc;

/// <summary>Steps through a stretch of text whose lines are words with spaces between them. Blank lines are passed over.</summary>
internal sealed class WordLines(string text, int start, int end, FaultLog faults)
{
    // The longest line is a curriculum with every course.
    private const int MostWords = Limits.Items + 3;

    private int next = start;
    private int lineStart;
    private int counted;
    private int number = 1;

    public string[] Words { get; private set; } = [];

    /// <summary>Counted from 1, and only when it is asked for.</summary>
    public int LineNumber
    {
        get
        {
            number += text.AsSpan(counted, lineStart - counted).Count('\n');
            counted = lineStart;
            return number;
        }
    }

    public string Place => $"line {LineNumber}";

    public bool MoveNext()
    {
        while (next < end)
        {
            var length = text.AsSpan(next, end - next).IndexOfAny('\n', '\r') is >= 0 and var found ? found : end - next;
            (lineStart, next) = (next, next + length + 1);
            Words = text.Substring(lineStart, length).Split((char[]?)null, MostWords, StringSplitOptions.RemoveEmptyEntries);
            if (Words.Length > 0)
                return true;
        }

        return false;
    }

    /// <summary>Notes a fault unless the line has a fitting number of words.</summary>
    public bool Has(int least, int most, string layout)
    {
        var fits = Words.Length >= least && Words.Length <= most;
        if (!fits)
            faults.Add(Place, string.Join(' ', Words), "has the wrong number of words.", $"Write: {layout}.");
        return fits;
    }

    /// <summary>A word as a number. A wrong one is noted, and read as the least.</summary>
    public int Number(int word, string meaning, int least, int most)
    {
        if (int.TryParse(Words[word], NumberStyles.None, CultureInfo.InvariantCulture, out var value) && value >= least && value <= most)
            return value;
        faults.Add(Place, Words[word], $"cannot be {meaning}.", $"Use a whole number from {least} to {most}.");
        return least;
    }
}

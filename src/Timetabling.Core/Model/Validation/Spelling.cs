namespace Timetabling.Validation;

/// <summary>Finds what a misspelt name was meant to be.</summary>
internal static class Spelling
{
    private const int LongestCompared = 100;

    /// <summary>"Did you mean 'x'?" where a known name is close, and otherwise the given advice.</summary>
    public static string Suggest(string typed, IEnumerable<string> known, string otherwise) =>
        Closest(typed, known) is { } meant ? $"Did you mean '{meant}'?" : otherwise;

    public static string? Closest(string typed, IEnumerable<string> known)
    {
        var (best, fewest) = ((string?)null, Math.Clamp(typed.Length / 3, 1, 3) + 1);
        foreach (var name in known)
        {
            if (Math.Abs(name.Length - typed.Length) < fewest && Distance(typed, name) is var edits && edits < fewest)
                (best, fewest) = (name, edits);
        }

        return best;
    }

    /// <summary>The letters to add, drop, change or swap to turn one text into the other, ignoring case.</summary>
    public static int Distance(string a, string b)
    {
        if (a.Length > LongestCompared || b.Length > LongestCompared)
            return a.Equals(b, StringComparison.OrdinalIgnoreCase) ? 0 : LongestCompared;

        var width = b.Length + 1;
        Span<int> rows = stackalloc int[3 * width];
        for (var i = 0; i <= a.Length; i++)
        {
            var row = rows.Slice(i % 3 * width, width);
            var above = rows.Slice((i + 2) % 3 * width, width);
            var twoAbove = rows.Slice((i + 1) % 3 * width, width);
            for (var j = 0; j <= b.Length; j++)
            {
                row[j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(Math.Min(above[j], row[j - 1]) + 1, above[j - 1] + (Same(a[i - 1], b[j - 1]) ? 0 : 1));
                if (i > 1 && j > 1 && Same(a[i - 1], b[j - 2]) && Same(a[i - 2], b[j - 1]))
                    row[j] = Math.Min(row[j], twoAbove[j - 2] + 1);
            }
        }

        return rows[(a.Length % 3 * width) + b.Length];
    }

    private static bool Same(char a, char b) => char.ToUpperInvariant(a) == char.ToUpperInvariant(b);
}

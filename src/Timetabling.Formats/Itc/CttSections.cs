namespace Timetabling.Formats.Itc;

/// <summary>The header and the sections of a .ctt or .ectt file. A section is split into lines only when it is asked for.</summary>
internal sealed class CttSections
{
    public const string Courses = "COURSES:";
    public const string Rooms = "ROOMS:";
    public const string Curricula = "CURRICULA:";
    public const string Unavailability = "UNAVAILABILITY_CONSTRAINTS:";
    public const string RoomConstraints = "ROOM_CONSTRAINTS:";
    private const string End = "END.";

    private static readonly string[] Titles = [Courses, Rooms, Curricula, Unavailability, RoomConstraints, End];

    private readonly string text;
    private readonly FaultLog faults;
    private readonly int[] starts = new int[Titles.Length];

    public CttSections(string text, FaultLog faults)
    {
        (this.text, this.faults) = (text, faults);
        for (var i = 0; i < Titles.Length; i++)
        {
            starts[i] = Find(Titles[i]);
            if (starts[i] < 0 && Titles[i] != RoomConstraints)
                faults.Add("", Titles[i], "is missing.", "Check that the file is whole, and in the format of ITC-2007 track 3.");
        }

        faults.ThrowIfAny();
        var rest = this[End];
        if (rest.MoveNext())
            faults.Add(rest.Place, rest.Words[0], $"stands after {End}", "Move it into its section, or remove it.");
    }

    public WordLines Header => Until(0);

    public bool IsExtended => starts[Array.IndexOf(Titles, RoomConstraints)] >= 0;

    public WordLines this[string title] => Until(starts[Array.IndexOf(Titles, title)] + title.Length);

    /// <summary>The lines from here to the next title.</summary>
    private WordLines Until(int start)
    {
        var end = text.Length;
        foreach (var other in starts)
        {
            if (other >= start && other < end)
                end = other;
        }

        return new WordLines(text, start, end, faults);
    }

    /// <summary>Where the title stands as a word of its own, or -1.</summary>
    private int Find(string title)
    {
        for (var at = 0; (at = text.IndexOf(title, at, StringComparison.Ordinal)) >= 0; at++)
        {
            var after = at + title.Length;
            if ((at == 0 || char.IsWhiteSpace(text[at - 1])) && (after == text.Length || char.IsWhiteSpace(text[after])))
                return at;
        }

        return -1;
    }
}

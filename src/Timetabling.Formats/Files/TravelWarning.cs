using Timetabling.Validation;

namespace Timetabling.Formats;

/// <summary>A campus has no list of its own to be checked against, so a misspelt one would quietly void its travel time.</summary>
internal static class TravelWarning
{
    private const int MostWarnings = 20;

    public static void Give(Instance instance, string source, ReadOptions options)
    {
        if (instance.Travel.Count == 0)
            return;
        var campuses = new HashSet<string?>();
        foreach (var room in instance.Rooms)
            campuses.Add(room.Campus);
        foreach (var lecture in instance.Lectures)
            campuses.Add(lecture.Campus);

        var unused = new HashSet<string>();
        foreach (var travel in instance.Travel)
        {
            Check(travel.From);
            Check(travel.To);
        }

        if (unused.Count > MostWarnings)
            options.Warn($"{source}: {unused.Count - MostWarnings} more campuses have a travel time, but no room or lecture.");

        void Check(string campus)
        {
            if (campuses.Contains(campus) || !unused.Add(campus) || unused.Count > MostWarnings)
                return;
            var fix = Spelling.Suggest(campus, campuses.OfType<string>(), "Correct the name, or remove the travel time.");
            options.Warn($"{source}: campus '{campus}' has a travel time, but no room or lecture is there. {fix}");
        }
    }
}

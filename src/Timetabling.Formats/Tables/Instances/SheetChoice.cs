using Timetabling.Checking;
using Timetabling.Validation;

namespace Timetabling.Formats.Tables;

/// <summary>Decides which sheet or file is which table of an instance: by name, and for the two that are needed also by columns.</summary>
internal static class SheetChoice
{
    private static readonly string[] RemarkKeys = ["note", "readme", Folding.Key(WorkbookWriter.ChoiceSheet)];

    /// <param name="source">The workbook or folder, for messages.</param>
    public static Dictionary<Layout, Table> Open(string? source, IReadOnlyList<Sheet> sheets, Reading reading)
    {
        var wanted = sheets.Where(sheet => !reading.Map.Ignores(sheet.Name) && !RemarkKeys.Contains(Folding.Key(sheet.Name))).ToList();
        var chosen = new Dictionary<Layout, Sheet>();
        foreach (var rivals in wanted.GroupBy(sheet => Named(sheet, reading.Map)).Where(rivals => rivals.Key is not null))
            chosen[rivals.Key!] = Prefer(rivals.Key!, [.. rivals], reading);
        ChooseByColumn(LectureSheet.Layout, LectureSheet.Duration);
        ChooseByColumn(RoomSheet.Layout, RoomSheet.Capacity);

        foreach (var sheet in wanted.Where(sheet => sheet.Rows.Count > 0 && !chosen.ContainsValue(sheet)))
        {
            var fix = Spelling.Suggest(sheet.Name, InstanceLayouts.All.Select(layout => layout.Name), "Its name is not that of a table.");
            reading.Warn($"{sheet.Title} is not read. {fix}");
        }

        if (chosen.GetValueOrDefault(LectureSheet.Layout) is not { Rows.Count: > 0 })
        {
            var fix = "Name a sheet Lectures, or a file lectures.csv, and give it the columns Id and Duration. New-TimetableWorkbook shows how.";
            reading.Fail(new InputFault(source, "", null, "There is no table of lectures.", fix));
        }

        var tables = InstanceLayouts.All.Where(chosen.ContainsKey).ToDictionary(layout => layout, layout => new Table(chosen[layout], layout, reading));
        reading.CheckHeaders();
        return tables;

        // An office's "Courses" or "Classes" with a duration in each row are our lectures.
        void ChooseByColumn(Layout layout, Column telltale)
        {
            if (chosen.ContainsKey(layout))
                return;
            var loose = new[] { CourseSheet.Layout, AttendeeSheets.Curricula }.Where(other => layout == LectureSheet.Layout && chosen.ContainsKey(other));
            var candidates = wanted.Except(chosen.Values).Concat(loose.Select(other => chosen[other]))
                .Where(sheet => Header.Find(sheet, layout, reading.Map) is { } header && header.PositionsOf(telltale).Length > 0 && !header.Lacks(layout).Any());
            if (candidates.ToList() is not [var only])
                return;
            foreach (var other in loose.Where(other => chosen[other] == only).ToList())
                chosen.Remove(other);
            chosen[layout] = only;
        }
    }

    private static Layout? Named(Sheet sheet, ColumnMap map)
    {
        if (Array.Find(InstanceLayouts.All, layout => map.Calls(sheet.Name, layout)) is not { } mapped)
            return Array.Find(InstanceLayouts.All, layout => layout.IsCalled(sheet.Name));
        map.Use(sheet.Name);
        return mapped;
    }

    /// <summary>The sheet that the map names comes first, then the one with our own name.</summary>
    private static Sheet Prefer(Layout layout, List<Sheet> rivals, Reading reading)
    {
        var best = rivals.GroupBy(sheet => (reading.Map.Calls(sheet.Name, layout), Folding.Key(sheet.Name) == Folding.Key(layout.Name)))
            .MaxBy(rank => rank.Key)!.ToList();
        if (best.Count > 1)
        {
            var problem = $"{Words.List(best.Select(sheet => sheet.Name))} all mean {layout.Name}.";
            reading.Fail(best[0], "", null, problem, $"Rename one, or choose with -ColumnMap @{{ {layout.Name} = '{best[0].Name}' }}.");
        }

        return best[0];
    }
}

namespace Timetabling.Formats.Tables;

/// <summary>Makes a sheet of objects, which are numbered as the file that they came from would be: the first is row 2.</summary>
internal static class ObjectSource
{
    /// <param name="objects">The named values of each. They need not all have the same names.</param>
    public static Sheet Read(string name, IEnumerable<IEnumerable<KeyValuePair<string, object?>>> objects)
    {
        var rows = new List<SheetRow>();
        var sheet = new Sheet(SheetSource.Objects, null, name, rows);
        var columns = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        var (number, cellCount) = (1, 0L);
        foreach (var values in objects)
        {
            var cells = new List<Cell>(columns.Count);
            foreach (var (header, value) in values)
            {
                columns.TryAdd(header, columns.Count);
                while (cells.Count < columns.Count)
                    cells.Add(Cell.Blank);
                cells[columns[header]] = Cell.Of(value);
            }

            sheet.CheckSize(++number, columns.Count, cellCount += cells.Count);
            if (new SheetRow(number, [.. cells]) is { IsBlank: false } row)
                rows.Add(row);
        }

        if (columns.Count > 0)
            rows.Insert(0, new SheetRow(1, [.. columns.OrderBy(column => column.Value).Select(column => Cell.Of(column.Key))]));
        return sheet;
    }
}

namespace Timetabling.Formats.Tables;

/// <summary>An instance as a folder with one CSV file for each table.</summary>
internal static class CsvFolder
{
    public static Instance Read(string folder, ReadOptions options)
    {
        var map = new ColumnMap(options.ColumnMap);
        var files = Directory.EnumerateFiles(folder).Where(path => IsTable(path) && !map.Ignores(Path.GetFileNameWithoutExtension(path)));
        var sheets = files.Order(StringComparer.Ordinal).Select(path => CsvSource.Read(path, IsHeader, options));
        return InstanceMapper.Read(folder, [.. sheets], options);

        bool IsHeader(string text) => map.Mentions(text) || Array.Exists(InstanceLayouts.All, layout => layout.Find(text) is not null);
    }

    /// <summary>Writes every table, even an empty one, so that nothing is left of an earlier instance.</summary>
    public static void Write(IReadOnlyList<Draft> drafts, string folder, bool overwrite)
    {
        Directory.CreateDirectory(folder);
        try
        {
            WriteFrom(0);
        }
        catch (IOException failure)
        {
            throw new IOException($"'{folder}' could not be written. {failure.GetBaseException().Message}", failure);
        }

        // Each write holds the next inside it, so that no file is replaced before all are written.
        void WriteFrom(int first) => AtomicFile.Write(PathOf(drafts[first].Layout, folder), overwrite, stream =>
        {
            var (columns, rows) = (drafts[first].Layout.Columns, drafts[first].Rows);
            CsvText.Write(stream, rows.Select(row => columns.Select(column => row[column])).Prepend(columns.Select(column => column.Name)));
            if (first + 1 < drafts.Count)
                WriteFrom(first + 1);
        });
    }

    /// <summary>A file that is there already keeps its letter case, or Linux would end up with both.</summary>
    private static string PathOf(Layout layout, string folder)
    {
        var name = layout.Name.ToLowerInvariant() + ".csv";
        return Directory.EnumerateFiles(folder, name, new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive }).FirstOrDefault()
            ?? Path.Combine(folder, name);
    }

    /// <summary>Excel saves "Unicode text" as .txt. Names that start with a dot or a tilde are other programs' own files.</summary>
    private static bool IsTable(string path) =>
        Path.GetFileName(path) is [not ('.' or '~'), ..] && Path.GetExtension(path).ToLowerInvariant() is ".csv" or ".tsv" or ".txt";
}

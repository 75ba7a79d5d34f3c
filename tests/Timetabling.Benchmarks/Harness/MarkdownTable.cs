namespace Timetabling.Benchmarks.Harness;

/// <summary>Prints each row as it comes, so that a long run shows its progress. A table with no row prints nothing.</summary>
internal sealed class MarkdownTable(string title, params string[] columns)
{
    private bool hasBegun;

    public void Add(params object[] cells)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(cells.Length, columns.Length);
        if (!hasBegun)
            Console.WriteLine($"\n### {title}\n\n{Row(columns)}\n|{string.Concat(columns.Select(_ => "---|"))}");
        hasBegun = true;
        Console.WriteLine(Row(cells));
    }

    private static string Row(IEnumerable<object> cells) =>
        $"| {string.Join(" | ", cells.Select(cell => cell is int or long ? $"{cell:N0}" : $"{cell}".Replace("|", "\\|")))} |";
}

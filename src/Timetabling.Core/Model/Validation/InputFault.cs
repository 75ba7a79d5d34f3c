namespace Timetabling;

/// <summary>One thing that is wrong with the input: where, what, and how to mend it.</summary>
public sealed record InputFault
{
    private const int LongestQuote = 80;

    internal InputFault(string? file, string place, string? value, string problem, string fix) =>
        (File, Place, Value, Problem, Fix) = (file, place, value, problem, fix);

    public string? File { get; internal init; }

    /// <summary>A line, a cell or a path of keys.</summary>
    public string Place { get; }

    public string? Value { get; }

    public string Problem { get; }

    public string Fix { get; }

    public override string ToString()
    {
        var where = string.Join(", ", new[] { File, Place }.Where(part => !string.IsNullOrEmpty(part)));
        var quote = Value is null ? "" : $"'{(Value.Length > LongestQuote ? Value[..LongestQuote] + "..." : Value)}' ";
        return $"{where}{(where.Length > 0 ? ": " : "")}{quote}{Problem} {Fix}".TrimEnd();
    }
}

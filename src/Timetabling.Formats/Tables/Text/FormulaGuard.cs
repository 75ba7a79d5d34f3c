namespace Timetabling.Formats.Tables;

/// <summary>Stops a spreadsheet from running a CSV field as a formula, by an apostrophe that reading takes off again.</summary>
internal static class FormulaGuard
{
    /// <summary>Text that only looks guarded gets one more apostrophe too, which makes <see cref="Remove"/> exact.</summary>
    public static string Add(string text) => LooksLikeFormula(text) ? "'" + text : text;

    public static string Remove(string text) => IsOn(text) ? text[1..] : text;

    public static bool IsOn(string text) => text.StartsWith('\'') && LooksLikeFormula(text);

    public static bool LooksLikeFormula(string text) => text.AsSpan().TrimStart("' ") is ['=' or '+' or '-' or '@' or '\t' or '\r', ..];
}

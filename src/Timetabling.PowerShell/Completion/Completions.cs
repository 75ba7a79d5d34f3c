using System.Management.Automation;
using System.Management.Automation.Language;

namespace Timetabling.PowerShell;

internal static class Completions
{
    /// <summary>The choices that go on from the typed text, each written so that PowerShell reads it back as the same string.</summary>
    public static IEnumerable<CompletionResult> StartingWith(string typed, IEnumerable<(string Value, string? Hint)> choices)
    {
        var start = typed.Trim('\'', '"');
        return choices
            .Where(choice => choice.Value.StartsWith(start, StringComparison.OrdinalIgnoreCase))
            .Select(choice => Offer(choice.Value, choice.Hint));
    }

    private static CompletionResult Offer(string value, string? hint) =>
        new(Quote(value), value, CompletionResultType.ParameterValue, string.IsNullOrEmpty(hint) ? value : hint);

    private static string Quote(string value) =>
        char.IsLetter(value[0]) && value.All(letter => char.IsLetterOrDigit(letter) || letter is '-' or '_' or '/')
            ? value
            : $"'{CodeGeneration.EscapeSingleQuotedStringContent(value)}'";
}

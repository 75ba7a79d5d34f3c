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
            .Select(choice => new CompletionResult(
                Quote(choice.Value), choice.Value, CompletionResultType.ParameterValue, choice.Hint is [_, ..] ? choice.Hint : choice.Value));
    }

    private static string Quote(string value) =>
        char.IsLetter(value[0]) && value.All(letter => char.IsLetterOrDigit(letter) || letter is '-' or '_' or '/')
            ? value
            : $"'{CodeGeneration.EscapeSingleQuotedStringContent(value)}'";
}

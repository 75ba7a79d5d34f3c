using System.Collections;
using System.Management.Automation;
using System.Management.Automation.Language;

namespace Timetabling.PowerShell;

/// <summary>Completes the system's time zones, by their IANA names on Windows too.</summary>
internal sealed class TimeZoneCompleter : IArgumentCompleter
{
    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName, string parameterName, string wordToComplete, CommandAst commandAst, IDictionary fakeBoundParameters) =>
        Completions.StartingWith(wordToComplete, TimeZoneInfo.GetSystemTimeZones().Select(zone => (IanaId(zone), (string?)null)));

    private static string IanaId(TimeZoneInfo zone) =>
        !zone.HasIanaId && TimeZoneInfo.TryConvertWindowsIdToIanaId(zone.Id, out var id) ? id : zone.Id;
}

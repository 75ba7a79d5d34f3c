namespace Timetabling.Formats.Tables;

/// <summary>The error for a file that cannot be read any further.</summary>
internal static class Refusal
{
    public static InvalidInputException Of(string? file, string problem, string fix) => At(file, "", problem, fix);

    public static InvalidInputException At(string? file, string place, string problem, string fix) =>
        new(new InputFault(file, place, null, problem, fix));
}

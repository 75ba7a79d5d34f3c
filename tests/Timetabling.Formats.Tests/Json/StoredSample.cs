namespace Timetabling.Tests.Json;

/// <summary>Files of version 1 that use every field. Every later release must open them, so they are never edited.</summary>
internal static class StoredSample
{
    public static string Instance { get; } = Read("instance-v1.json");

    public static string Timetable { get; } = Read("timetable-v1.json");

    private static string Read(string name) =>
        File.ReadAllText(Path.Combine(SharedData.RepositoryRoot, "tests", "Timetabling.Formats.Tests", "Json", "Samples", name));
}

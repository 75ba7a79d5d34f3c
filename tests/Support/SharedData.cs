namespace Timetabling.Tests;

/// <summary>
/// The reference data and checkers in a folder named shared beside the repository. Tests that need them skip without them.
/// </summary>
internal static class SharedData
{
    public static string RepositoryRoot { get; } = FindRoot(new DirectoryInfo(AppContext.BaseDirectory));

    /// <summary>The full path of a file or folder, such as <c>data/university/full.json</c>.</summary>
    public static string Require(string relativePath)
    {
        var path = Path.GetFullPath(Path.Combine(RepositoryRoot, "..", "shared", relativePath));
        Skip.IfNot(Path.Exists(path), $"../shared/{relativePath} is absent.");
        return path;
    }

    private static string FindRoot(DirectoryInfo folder) =>
        File.Exists(Path.Combine(folder.FullName, "Timetabling.PowerShell.sln")) ? folder.FullName : FindRoot(folder.Parent!);
}

using System.Reflection;
using System.Runtime.Loader;

namespace Timetabling.PowerShell;

/// <summary>Loads Formats and its packages from <c>lib</c> on first use, apart from any other module's versions of them.</summary>
internal sealed class PrivateLibraries() : AssemblyLoadContext("Timetabling")
{
    private const string Gateway = "Timetabling.Formats";

    private static readonly string Folder = Path.Combine(Path.GetDirectoryName(typeof(PrivateLibraries).Assembly.Location)!, "lib");
    private static readonly PrivateLibraries Context = new();

    /// <summary>Answers for Formats alone, so that no other module is ever handed one of our packages.</summary>
    public static Assembly? Resolve(AssemblyLoadContext _, AssemblyName name) =>
        name.Name == Gateway ? Context.LoadFromAssemblyName(name) : null;

    protected override Assembly? Load(AssemblyName assemblyName)
    {
        var path = Path.Combine(Folder, $"{assemblyName.Name}.dll");
        return File.Exists(path) ? LoadFromAssemblyPath(path) : null;
    }
}

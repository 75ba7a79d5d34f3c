using System.Text;

namespace Timetabling.Tests.Files;

/// <summary>A file in a folder of its own, which is removed afterwards.</summary>
internal sealed class TestFile : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("timetabling-");

    public TestFile(string name = "input") => Path = System.IO.Path.Combine(folder.FullName, name);

    public string Path { get; }

    public string[] Neighbours => [.. folder.GetFileSystemInfos().Select(entry => entry.Name)];

    public static T Read<T>(string text, Func<string, T> read) => Read(Encoding.UTF8.GetBytes(text), read);

    public static T Read<T>(byte[] bytes, Func<string, T> read)
    {
        using var file = new TestFile();
        File.WriteAllBytes(file.Path, bytes);
        return read(file.Path);
    }

    /// <summary>Each fault that the text is refused for, without the file's name.</summary>
    public static string[] Faults(string text, Func<string, object> read) =>
        [.. Assert.Throws<InvalidInputException>(() => Read(text, read)).Faults.Select(fault => (fault with { File = null }).ToString())];

    public static string Written(Action<Stream> write)
    {
        using var stream = new MemoryStream();
        write(stream);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    public void Dispose() => folder.Delete(recursive: true);
}

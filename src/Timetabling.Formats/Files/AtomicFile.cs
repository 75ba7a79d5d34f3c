namespace Timetabling.Formats;

/// <summary>Writes a file whole or not at all, so that a failure or a kill leaves the earlier file as it was.</summary>
internal static class AtomicFile
{
    private const int BufferBytes = 1 << 16;

    /// <exception cref="IOException">The file exists and may not be overwritten, is locked, or cannot be written.</exception>
    public static void Write(string path, bool overwrite, Action<Stream> write)
    {
        var target = FollowLinks(new FileInfo(path));
        EnsureWritable(target, overwrite);

        // Only a rename within one folder is atomic.
        var temporary = Path.Combine(target.DirectoryName!, $".{Path.GetRandomFileName()}.tmp");
        try
        {
            using (var stream = new FileStream(temporary, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.None, BufferBytes))
            {
                if (target.Exists && !OperatingSystem.IsWindows())
                    File.SetUnixFileMode(stream.SafeFileHandle, target.UnixFileMode);
                write(stream);
                if (stream.CanWrite)
                    stream.Flush(flushToDisk: true);
            }

            File.Move(temporary, target.FullName, overwrite);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new IOException($"'{path}' could not be written. {failure.Message.Replace(temporary, path)}", failure);
        }
        finally
        {
            if (File.Exists(temporary))
                File.Delete(temporary);
        }
    }

    private static FileInfo FollowLinks(FileInfo file) =>
        file.LinkTarget is null ? file : new FileInfo(file.ResolveLinkTarget(returnFinalTarget: true)!.FullName);

    private static void EnsureWritable(FileInfo target, bool overwrite)
    {
        if (Directory.Exists(target.FullName))
            throw new IOException($"'{target.FullName}' is a folder. Give the path of a file.");
        if (!Directory.Exists(target.DirectoryName))
            throw new DirectoryNotFoundException($"The folder '{target.DirectoryName}' does not exist. Create it first.");
        if (target.Exists && !overwrite)
            throw new IOException($"'{target.FullName}' exists already. Use -Force to replace it.");

        // Outside Windows a rename ignores locks. Opening the file honours them everywhere.
        if (target.Exists && target.Length > 0)
            File.OpenHandle(target.FullName, share: FileShare.ReadWrite | FileShare.Delete).Dispose();
    }
}

namespace Timetabling.Formats;

/// <summary>The largest files that are read. <see cref="Limits"/> bounds the instance that they hold.</summary>
internal static class FileLimits
{
    public const int Megabyte = 1 << 20;

    public const int Bytes = 256 * Megabyte;

    /// <summary>All the parts of a workbook together, once unzipped.</summary>
    public const long UnpackedBytes = 512L * Megabyte;

    /// <summary>Of JSON values and XML elements.</summary>
    public const int Nesting = 32;

    public const int XmlElements = 4_000_000;

    /// <summary>A reader gives up after this many faults.</summary>
    public const int Faults = 1000;

    /// <summary>The entries of all lists that a compact file may expand to, such as a course's curricula on each of its lectures.</summary>
    public const int References = 20_000_000;

    /// <exception cref="InvalidInputException">The size is past <see cref="Bytes"/>.</exception>
    public static void CheckSize(string path, long bytes)
    {
        if (bytes > Bytes)
        {
            var problem = $"The file is larger than the limit of {Bytes / Megabyte} MB.";
            throw new InvalidInputException(new InputFault(path, "", null, problem, "Check that it is the right file, or split it."));
        }
    }
}

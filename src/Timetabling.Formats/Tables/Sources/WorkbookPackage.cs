using System.IO.Compression;

namespace Timetabling.Formats.Tables;

/// <summary>Looks at a workbook's zip file before anything unpacks it.</summary>
internal static class WorkbookPackage
{
    private static ReadOnlySpan<byte> CompoundFileMark => [0xD0, 0xCF, 0x11, 0xE0];

    /// <exception cref="InvalidInputException">It is too large, or in Excel's older container.</exception>
    /// <exception cref="InvalidDataException">It is not a zip file.</exception>
    public static void Check(string path, Stream file)
    {
        FileLimits.CheckSize(path, file.Length);
        Span<byte> mark = stackalloc byte[CompoundFileMark.Length];
        file.ReadAtLeast(mark, mark.Length, throwOnEndOfStream: false);
        if (mark.SequenceEqual(CompoundFileMark))
            throw Refusal(path, "The workbook has a password, or is in the old .xls format.", "Save it as .xlsx, without a password.");

        // A part that understates its size gains nothing: ZipArchive stops unpacking at the stated size.
        using var zip = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true);
        if (zip.Entries.Sum(part => (double)part.Length) > FileLimits.UnpackedBytes)
        {
            var limit = FileLimits.UnpackedBytes / FileLimits.Megabyte;
            throw Refusal(path, $"The workbook unpacks to more than the limit of {limit} MB.", "Remove the sheets that are not needed.");
        }
    }

    public static InvalidInputException Refusal(string path, string problem, string fix) => new(new InputFault(path, "", null, problem, fix));
}

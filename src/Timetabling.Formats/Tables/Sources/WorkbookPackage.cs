using System.IO.Compression;
using System.Xml;
using DocumentFormat.OpenXml.Packaging;
using SheetEntry = DocumentFormat.OpenXml.Spreadsheet.Sheet;

namespace Timetabling.Formats.Tables;

/// <summary>Works on a workbook's zip file before ClosedXML, which loads all of it, is given it.</summary>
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
            throw Refusal.Of(path, "The workbook has a password, or is in the old .xls format.", "Save it as .xlsx, without a password.");

        // A part that understates its size gains nothing: ZipArchive stops unpacking at the stated size.
        using var zip = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true);
        if (zip.Entries.Sum(part => (double)part.Length) > FileLimits.UnpackedBytes)
        {
            var limit = FileLimits.UnpackedBytes / FileLimits.Megabyte;
            throw Refusal.Of(path, $"The workbook unpacks to more than the limit of {limit} MB.", "Remove the sheets that are not needed.");
        }
    }

    /// <summary>A copy with only the wanted sheets. Null where none or all are wanted, or where their formulas may need the rest.</summary>
    public static MemoryStream? Excerpt(Stream file, Func<string, bool> isWanted)
    {
        var copy = new MemoryStream();
        file.Position = 0;
        file.CopyTo(copy);
        using (var document = SpreadsheetDocument.Open(copy, isEditable: true))
        {
            var book = document.WorkbookPart!;
            var sheets = book.Workbook!.Sheets!.Elements<SheetEntry>().ToLookup(sheet => isWanted(sheet.Name!));
            if (sheets.Count < 2 || sheets[true].Any(sheet => HasFormula(book.GetPartById(sheet.Id!))))
                return null;
            foreach (var sheet in sheets[false])
            {
                book.DeletePart(sheet.Id!);
                sheet.Remove();
            }

            book.Workbook.DefinedNames = null;
            book.Workbook.BookViews = null;
        }

        copy.Position = 0;
        return copy;
    }

    private static bool HasFormula(OpenXmlPart sheet)
    {
        using var stream = sheet.GetStream(FileMode.Open, FileAccess.Read);
        using var xml = XmlReader.Create(stream);
        xml.MoveToContent();
        return xml.ReadToFollowing("f", xml.NamespaceURI);
    }
}

using Timetabling.Formats.Itc;
using Timetabling.Formats.Json;
using Timetabling.Formats.PostEnrolment;

namespace Timetabling.Formats;

/// <summary>Reads and writes an instance in the format that its path names.</summary>
internal static class InstanceFile
{
    public static Instance Read(string path, ReadOptions options) => Path.GetExtension(path).ToLowerInvariant() switch
    {
        ".json" => InstanceJson.Read(path, options),
        ".ctt" or ".ectt" => CttReader.Read(path, options),
        ".tim" => TimReader.Read(path, options),
        _ => throw UnknownFormat(path, "Give a .json, .ctt, .ectt or .tim file."),
    };

    public static void Write(Instance instance, string path, bool overwrite)
    {
        if (!Path.GetExtension(path).Equals(".json", StringComparison.OrdinalIgnoreCase))
            throw UnknownFormat(path, "Give a .json file.");
        AtomicFile.Write(path, overwrite, stream => InstanceJson.Write(instance, stream));
    }

    private static InvalidInputException UnknownFormat(string path, string fix) =>
        new(new InputFault(path, "", Path.GetExtension(path), "is not the extension of an instance.", fix));
}

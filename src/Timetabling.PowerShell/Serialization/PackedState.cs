using System.IO.Compression;
using Timetabling.Formats.Json;

namespace Timetabling.PowerShell;

/// <summary>An instance, decomposition or timetable as bytes. It rests on the versioned JSON, so a later release can unpack it.</summary>
internal static class PackedState
{
    private const string Source = "the serialized object";

    public static byte[] Pack(object value)
    {
        var bytes = new MemoryStream();
        using (var writer = new BinaryWriter(new BufferedStream(new GZipStream(bytes, CompressionLevel.Fastest))))
        {
            if (value is Decomposition decomposition)
                Write(writer, decomposition);
            else
                writer.Write(value is Timetable timetable ? TimetableJson.ToText(timetable) : InstanceJson.ToText((Instance)value));
        }

        return bytes.ToArray();
    }

    public static object Unpack(byte[] bytes, Type type)
    {
        using var reader = new BinaryReader(new BufferedStream(new GZipStream(new MemoryStream(bytes), CompressionMode.Decompress)));
        if (type == typeof(Timetable))
            return TimetableJson.Parse(reader.ReadString(), Source);

        var instance = InstanceJson.Parse(reader.ReadString(), Source);
        return type == typeof(Instance) ? instance : new Decomposition(instance, ReadList(reader, () => ReadIncrement(reader)));
    }

    private static void Write(BinaryWriter writer, Decomposition decomposition)
    {
        writer.Write(InstanceJson.ToText(decomposition.Instance));
        WriteList(writer, decomposition.Increments, increment =>
        {
            writer.Write(increment.Number);
            WriteList(writer, increment.Curricula, writer.Write);
            WriteList(writer, increment.NewLectures, writer.Write);
            writer.Write(increment.SharedLectures);
            writer.Write(increment.SharedProfessors);
        });
    }

    private static Increment ReadIncrement(BinaryReader reader) =>
        new(reader.ReadInt32(), ReadList(reader, reader.ReadString), ReadList(reader, reader.ReadString))
        {
            SharedLectures = reader.ReadInt32(),
            SharedProfessors = reader.ReadInt32(),
        };

    private static void WriteList<T>(BinaryWriter writer, ValueList<T> items, Action<T> write)
    {
        writer.Write(items.Count);
        foreach (var item in items)
            write(item);
    }

    private static ValueList<T> ReadList<T>(BinaryReader reader, Func<T> read) =>
        [.. Enumerable.Range(0, reader.ReadInt32()).Select(_ => read())];
}

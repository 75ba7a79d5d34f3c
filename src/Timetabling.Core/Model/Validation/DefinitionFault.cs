namespace Timetabling.Validation;

/// <summary>A fault of a definition, named by the keys of the JSON instance. A reader turns it into a place in its own file.</summary>
/// <param name="Section">A top-level key, such as <c>lectures</c>.</param>
/// <param name="Index">The position in that list, or -1.</param>
/// <param name="Field">A key of the item, such as <c>curricula</c> or <c>pin.day</c>, or empty.</param>
/// <param name="Problem">Ends a sentence that starts with the quoted value, where there is a value.</param>
internal sealed record DefinitionFault(string Section, int Index, string Field, string? Value, string Problem, string Fix)
{
    public string Path => Section + (Index < 0 ? "" : $"[{Index}]") + (Field.Length == 0 ? "" : $".{Field}");

    public InputFault At(string? file, string place) => new(file, place, Value, Problem, Fix);

    public InputFault InModel() => At(null, Path);
}

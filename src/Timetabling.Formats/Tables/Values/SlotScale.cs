namespace Timetabling.Formats.Tables;

/// <summary>Turns lengths of time into slots and back, where the week's slots are equally long.</summary>
internal sealed class SlotScale(Week week)
{
    private readonly int? slotMinutes =
        week.Slots.Select(slot => slot.End.Minutes - slot.Start.Minutes).Distinct().ToList() is [> 0 and var minutes] ? minutes : null;

    /// <summary>The slots in a length, or null after a fault.</summary>
    /// <param name="round">What to make of part of a slot. Without it, that is a fault.</param>
    public int? Slots(Length length, Field field, Func<double, double>? round = null)
    {
        if (length is { Unit: Unit.None, Amount: > 0 })
            return field.FailWithoutUnit<int>();
        var exact = length.Minutes is > 0 and var minutes ? minutes / slotMinutes : length.Amount;
        if (exact is not { } slots)
            return field.Fail<int>("cannot be counted in slots of different lengths.", "Give it in slots, such as '2 slots'.");

        slots = round?.Invoke(slots) ?? slots;
        if (double.IsInteger(slots))
            return (int)Math.Min(slots, int.MaxValue);
        var size = slotMinutes is null ? "" : $" of {slotMinutes} minutes";
        return field.Fail<int>($"is not a whole number of slots{size}.", "Change it, or set other Slots in the Settings.");
    }

    public int? Slots(Field field, Func<double, double> round) =>
        field.Length() is { } length ? Slots(length, field, round) : null;

    public string? Format(int? slots) => (slots, (long?)slots * slotMinutes) switch
    {
        (null, _) => null,
        (1, null) => "1 slot",
        (_, null) => FormattableString.Invariant($"{slots} slots"),
        (_, var minutes) => FormattableString.Invariant(minutes % 60 == 0 ? $"{minutes / 60} h" : (FormattableString)$"{minutes} min"),
    };
}

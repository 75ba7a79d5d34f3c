namespace Timetabling;

/// <summary>A curriculum, professor or room: something that has one lecture at a time.</summary>
public abstract record Owner : Item
{
    private protected Owner(string id) : base(id)
    {
    }

    public ValueList<Window> Unavailable { get; internal init; } = [];

    internal abstract OwnerKind Kind { get; }

    /// <summary>Such as "Room A1 (Main hall)", to open a sentence.</summary>
    internal string Title => $"{Kind} {Label}";
}

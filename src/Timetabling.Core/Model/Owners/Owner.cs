namespace Timetabling;

/// <summary>A curriculum, professor or room: something that has one lecture at a time.</summary>
public abstract record Owner : Item
{
    private protected Owner(string id) : base(id)
    {
    }

    public ValueList<Window> Unavailable { get; internal init; } = [];

    internal abstract OwnerKind Kind { get; }

    /// <summary>Such as "Professor P1 (Ada Byron)", to open a sentence.</summary>
    internal string Title => $"{Kind} {Label}";
}

namespace Timetabling.Formats.Fet;

/// <summary>A curriculum, professor or room while the constraints about it are still being read.</summary>
internal sealed class FetOwner(Owner owner)
{
    public string Id => owner.Id;

    public OwnerKind Kind => owner.Kind;

    public List<Window> Unavailable { get; } = [];

    /// <summary>The active activities that it attends, in the file's order.</summary>
    public List<FetActivity> Activities { get; } = [];

    public T Finish<T>()
        where T : Owner => (T)(owner with { Unavailable = [.. Unavailable.Distinct()] });
}

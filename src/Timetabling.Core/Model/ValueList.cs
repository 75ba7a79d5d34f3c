using System.Collections.ObjectModel;
using System.Runtime.CompilerServices;

namespace Timetabling;

/// <summary>A list that never changes, and that equals another with the same items.</summary>
[CollectionBuilder(typeof(ValueList), nameof(ValueList.Create))]
public sealed class ValueList<T> : ReadOnlyCollection<T>
{
    internal static readonly ValueList<T> None = new([]);

    internal ValueList(T[] items) : base(items)
    {
    }

    public override bool Equals(object? obj) => obj is ValueList<T> other && this.SequenceEqual(other);

    public override int GetHashCode()
    {
        var hash = default(HashCode);
        for (var i = 0; i < Count; i++)
            hash.Add(this[i]);
        return hash.ToHashCode();
    }

    public override string ToString() => string.Join(", ", this);
}

/// <summary>Lets a collection expression make a <see cref="ValueList{T}"/>.</summary>
public static class ValueList
{
    public static ValueList<T> Create<T>(ReadOnlySpan<T> items) => items.IsEmpty ? ValueList<T>.None : new(items.ToArray());
}

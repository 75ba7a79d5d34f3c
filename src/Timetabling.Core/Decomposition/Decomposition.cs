namespace Timetabling;

/// <summary>An instance cut into increments, which a solve adds one by one. Lectures of earlier increments may still move.</summary>
public sealed class Decomposition
{
    internal Decomposition(Instance instance, ValueList<Increment> increments) => (Instance, Increments) = (instance, increments);

    public Instance Instance { get; }

    /// <summary>Every curriculum is in one of them, and so is every lecture.</summary>
    public ValueList<Increment> Increments { get; }

    public override string ToString() => $"{Instance} in {Increments.Count} increments";
}

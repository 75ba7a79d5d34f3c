namespace Timetabling;

/// <summary>The order in which a decomposition adds curricula.</summary>
public enum CurriculumOrder
{
    /// <summary>Degree by degree, and within a degree year by year.</summary>
    Degree,

    Random,

    /// <summary>Next comes the curriculum that shares most of its lectures and professors with those before it.</summary>
    Cluster,
}

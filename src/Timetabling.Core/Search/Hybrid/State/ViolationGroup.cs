namespace Timetabling.Search.Hybrid;

/// <summary>The paper's kinds of violation. Each has a neighbourhood that aims at it.</summary>
internal enum ViolationGroup
{
    Curriculum,
    Professor,
    Room,
    DifferentDay,
    Precedence,
}

namespace Timetabling;

public enum SolveMethod
{
    /// <summary>The fastest search that we have for the instance.</summary>
    Auto,

    /// <summary>The hybrid meta-heuristic of Almeida, Figueira, Francisco and Santos.</summary>
    Hybrid,
}

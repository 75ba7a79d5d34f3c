namespace Timetabling.Search.Hybrid;

/// <summary>A new time for a lecture and, in a swap, for its partner. Rooms are chosen when the move is made.</summary>
internal readonly record struct Move(int Lecture, int Time, int Partner = Draw.Nobody, int PartnerTime = StartLists.None)
{
    /// <summary>What a neighbourhood gives when its random choices lead nowhere.</summary>
    public static Move None => new(Draw.Nobody, StartLists.None);

    public bool IsSwap => Partner != Draw.Nobody;

    public bool IsPossible => Time != StartLists.None && (!IsSwap || PartnerTime != StartLists.None);
}

using static Timetabling.RuleKind;

namespace Timetabling;

/// <summary>What a rule is about.</summary>
internal enum RuleSubject
{
    /// <summary>Each of its curricula and professors, term by term.</summary>
    Attendee,

    /// <summary>Every pair of its lectures.</summary>
    EveryPair,

    /// <summary>Each of its lectures and the next in the list.</summary>
    Chain,

    /// <summary>Each of its lectures alone.</summary>
    Lecture,
}

internal enum Need
{
    Never,
    Optional,
    Required,
}

/// <summary>The fields that one kind of rule takes.</summary>
internal sealed record RuleShape(RuleSubject Subject, Need Limit = Need.Never, Need Times = Need.Never, Need Rooms = Need.Never)
{
    /// <summary>Null for a kind that an instance cannot state as a rule.</summary>
    public static RuleShape? Of(RuleKind kind) => kind switch
    {
        MaxDaily or MaxConsecutive or MinDaily or MaxSpan or MinDays or MaxIdleDaily or MaxIdleWeekly
            or MaxCampusChangesDaily or MaxCampusChangesWeekly or MinCampusGap => new(RuleSubject.Attendee, Need.Required),
        MaxDays => new(RuleSubject.Attendee, Need.Required, Times: Need.Optional),
        FreeBreak => new(RuleSubject.Attendee, Need.Required, Times: Need.Required),
        EarlyStart => new(RuleSubject.Attendee, Need.Optional),
        SameStart or SameDay or SameHour or SameRoom or NotOverlapping or BackToBack or BackToBackIfSameDay => new(RuleSubject.EveryPair),
        MinDaysApart or MaxDaysApart or MinGap => new(RuleSubject.EveryPair, Need.Required),
        InOrder or InOrderIfSameDay or BackToBackInOrder => new(RuleSubject.Chain),
        StartsWithin or SlotsWithin => new(RuleSubject.Lecture, Times: Need.Required),
        InRooms => new(RuleSubject.Lecture, Rooms: Need.Required),
        _ => null,
    };
}

namespace Timetabling;

public sealed record Professor : Attendee
{
    internal Professor(string id) : base(id)
    {
    }

    internal override OwnerKind Kind => OwnerKind.Professor;
}

namespace Timetabling;

public enum OwnerKind
{
    Curriculum,
    Professor,
    Room,
}

namespace Timetabling.Formats.Tables;

/// <summary>The words that other systems and offices use for ours.</summary>
internal static class Synonyms
{
    public const string Professor = "professor prof teacher lecturer instructor tutor staff";
    public const string Curriculum = "curriculum curricula class classes group studentgroup cohort studentset";
    public const string Room = "room classroom location venue";
    public const string Lecture = "lecture lesson activity activities event session";
    public const string Course = "course subject module";
    public const string Term = "term semester";
    public const string Campus = "campus campuses site";
    public const string Students = "size enrolment enrollment enrolled headcount numberofstudents classsize groupsize";
    public const string Start = "from begin starttime begintime startdate";
    public const string End = "to until finish endtime finishtime enddate";
}

namespace Timetabling.Formats.Excel;

/// <summary>A cell's style. Its number is its position in <see cref="Looks"/>' stylesheet.</summary>
internal enum Look
{
    Plain,
    Text,
    Paragraph,
    Count,
    Percent,
    Link,
    Header,
    Title,
    Time,
    Free,
    Break,
    Violation,

    /// <summary>The first of <see cref="Looks.LectureColours"/>; the others follow it.</summary>
    Lecture,
}

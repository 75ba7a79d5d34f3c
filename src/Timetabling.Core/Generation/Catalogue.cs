using System.Globalization;

namespace Timetabling.Generation;

/// <summary>Names for degrees and courses. They repeat, with a number where need be, in a large university.</summary>
internal static class Catalogue
{
    private static readonly Degree[] Degrees =
    [
        new("CS", "Computer Science", ["Programming", "Algorithms", "Databases", "Networks", "Operating Systems"]),
        new("EE", "Electrical Engineering", ["Circuits", "Signals", "Electronics", "Control", "Power Systems"]),
        new("ME", "Mechanical Engineering", ["Mechanics", "Thermodynamics", "Materials", "Fluids", "Manufacturing"]),
        new("CE", "Civil Engineering", ["Structures", "Hydraulics", "Surveying", "Soil Mechanics", "Transport"]),
        new("BIO", "Biology", ["Genetics", "Ecology", "Microbiology", "Physiology", "Botany"]),
        new("CHE", "Chemistry", ["Organic Chemistry", "Spectroscopy", "Kinetics", "Polymers", "Biochemistry"]),
        new("ECO", "Economics", ["Microeconomics", "Macroeconomics", "Econometrics", "Trade", "Game Theory"]),
        new("MGT", "Management", ["Accounting", "Marketing", "Finance", "Strategy", "Logistics"]),
        new("PHY", "Physics", ["Optics", "Electromagnetism", "Quantum Physics", "Relativity", "Astronomy"]),
        new("GEO", "Earth Science", ["Geology", "Oceanography", "Climate", "Cartography", "Seismology"]),
        new("ARC", "Architecture", ["Drawing", "Urban Design", "Construction", "Landscape", "Acoustics"]),
        new("PSY", "Psychology", ["Cognition", "Perception", "Neuroscience", "Learning", "Psychometrics"]),
    ];

    private static readonly string[] CommonCourses = ["Calculus", "Statistics", "Research Methods"];

    private static readonly string[] Levels = ["Introduction to ", "", "Advanced "];

    public static Degree DegreeAt(int number)
    {
        var (round, degree) = (number / Degrees.Length, Degrees[number % Degrees.Length]);
        var suffix = (round + 1).ToString(CultureInfo.InvariantCulture);
        return round == 0 ? degree : degree with { Code = degree.Code + suffix, Name = $"{degree.Name} {suffix}" };
    }

    public static string CommonCourse(int year) => CommonCourses[year - 1];

    public static string Course(string topic, int year) => Levels[year - 1] + topic;
}

internal sealed record Degree(string Code, string Name, string[] Topics);

using System.Globalization;

namespace Timetabling.Generation;

/// <summary>Names for degrees, courses and people. They repeat, with a number where need be, in a large university.</summary>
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

    // The two counts share no factor, so that every pairing comes up before one repeats.
    private static readonly string[] GivenNames =
    [
        "Ana", "Bruno", "Chloé", "Daniel", "Elif", "Farid", "Grace", "Hugo", "Inês", "Jonas", "Keiko", "Luca", "Maya", "Nikhil", "Olga",
        "Pedro", "Qing", "Rosa", "Samuel", "Tereza", "Umar", "Vera", "Wanjiru", "Xavier", "Yara", "Zoltán", "Amara", "Björn", "Carmen",
    ];

    private static readonly string[] FamilyNames =
    [
        "Moreira", "Lindqvist", "Okafor", "Tanaka", "Weber", "Haddad", "Novák", "O'Brien", "Rossi", "Sharma", "Dubois", "Kowal", "Chen",
        "Demir", "Fischer", "García", "Hansen", "Ivanov", "Jansen", "Kim", "Lopes", "Mensah", "Nguyen", "Ortiz", "Petit", "Quinn",
        "Rahman", "Schön", "Torres", "Varga", "Walsh", "Young", "Zhang", "Abreu", "Bakker", "Costa", "Diallo",
    ];

    public static Degree DegreeAt(int number)
    {
        var (round, degree) = (number / Degrees.Length, Degrees[number % Degrees.Length]);
        var suffix = (round + 1).ToString(CultureInfo.InvariantCulture);
        return round == 0 ? degree : degree with { Code = degree.Code + suffix, Name = $"{degree.Name} {suffix}" };
    }

    public static string CommonCourse(int year) => CommonCourses[year - 1];

    public static string Course(string topic, int year) => Levels[year - 1] + topic;

    public static string Person(int number) => $"{GivenNames[number % GivenNames.Length]} {FamilyNames[number % FamilyNames.Length]}";
}

internal sealed record Degree(string Code, string Name, string[] Topics);

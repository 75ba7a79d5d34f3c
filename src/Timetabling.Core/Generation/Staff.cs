using System.Globalization;
using Timetabling.Search;
using static Timetabling.Generation.AcademicYear;

namespace Timetabling.Generation;

/// <summary>Finds a professor for each piece of teaching, and hires one when those at hand have enough to do.</summary>
internal sealed class Staff(SplitMix random)
{
    /// <summary>In slots of both terms together.</summary>
    private const int FullLoad = 30;

    /// <summary>Most teaching goes to the latest hires, who thus form a department.</summary>
    private const int DepartmentSize = 30;

    private readonly List<Agenda> hired = [];

    public IEnumerable<Professor> Teaching => hired.Where(agenda => agenda.Load > 0).Select(agenda => (Professor)agenda.Owner);

    public Agenda Find()
    {
        for (var attempt = 0; attempt < 2 && hired.Count > 2; attempt++)
        {
            var reach = random.Next(10) == 0 ? hired.Count : Math.Min(DepartmentSize, hired.Count);
            if (hired[^(1 + random.Next(reach))] is { Load: < FullLoad } professor)
                return professor;
        }

        hired.Add(new Agenda(Hire(hired.Count + 1)));
        return hired[^1];
    }

    private Professor Hire(int number) => new(string.Create(CultureInfo.InvariantCulture, $"P{number:000}"))
    {
        MaxDaily = MaxDaily,
        MaxConsecutive = MaxConsecutive,
        Unavailable = number % 5 == 2 ? [random.Next(2) == 0 ? Hours(random.Next(Days), 8, 13) : Hours(random.Next(Days), 13, 20)] : [],
        Avoid = number % 7 == 3 ? [Hours(Days - 1, 14, 20)] : [],
    };
}

using System.Globalization;

namespace Timetabling.Formats.Fet.Constraints;

/// <summary>One active constraint, with its names resolved. A name that is missing or unknown is noted, and matches nothing.</summary>
internal sealed class FetConstraint
{
    private const string Prefix = "Constraint";
    private const int HardPercentage = 100;
    private const int HeaviestWeight = 10_000;

    public FetConstraint(FetElement element, FetSchool school, FetRules rules)
    {
        (Element, School, Rules) = (element, school, rules);
        Label = element.Name;
        Kind = element.Name.StartsWith(Prefix, StringComparison.Ordinal) ? element.Name[Prefix.Length..] : element.Name;
        Weight = ReadWeight(element.Required("Weight_Percentage"));
        Binds = IsHard;
    }

    public FetElement Element { get; }

    public FetSchool School { get; }

    public FetRules Rules { get; }

    /// <summary>Such as "TeacherMaxGapsPerDay".</summary>
    public string Kind { get; }

    /// <summary>The odds that FET insists on the constraint when it is about to break it: 19 at 95%. Null at 100%.</summary>
    public int? Weight { get; }

    public bool IsHard => Weight is null;

    /// <summary>What to call it if it is left out.</summary>
    public string Label { get; private set; }

    /// <summary>Whether leaving it out loses a hard rule. A weighted constraint can have a hard part.</summary>
    public bool Binds { get; set; }

    /// <summary>Gives false, for a constraint of a known kind that is used in a way that cannot be expressed.</summary>
    public bool Refuse(string how)
    {
        Label += $" {how}";
        return false;
    }

    public int Number(string field) => Element.Required(field)?.Number() ?? 0;

    /// <summary>Adds a rule with this constraint's weight. At 0% that asks for nothing.</summary>
    /// <param name="copies">How many alike rules it stands for.</param>
    public void State(Rule rule, long copies = 1)
    {
        if (Weight != 0)
            Rules.Add(rule with { Weight = Weight is { } each ? (int)Math.Min(each * copies, Limits.Number) : null });
    }

    public FetOwner? Teacher(bool required = true) => Find(School.Teachers, "teacher", required, "Teacher_Name", "Teacher");

    public StudentSet? Students(bool required = true) => Find(School.Students.Sets, "students set", required, "Students", "Students_Name");

    /// <summary>The activities of the constraint's subject.</summary>
    public List<FetActivity>? OfSubject(bool required = true) => Find(School.Subjects, "subject", required, "Subject", "Subject_Name");

    /// <summary>The name of the constraint's tag.</summary>
    public string? Tag(bool required = true) =>
        Field(required, "Activity_Tag", "Activity_Tag_Name") is { } tag && tag.TryFind(School.Tags, "tag", out _) ? tag.Text : null;

    /// <summary>The active activities that a list of Activity_Id names.</summary>
    public List<FetActivity> Listed() => Active(Element.All("Activity_Id"));

    /// <summary>The active activities that these fields name, in that order.</summary>
    public List<FetActivity> Named(params string[] fields) => Active(fields.Select(field => Element.Required(field)).OfType<FetElement>());

    /// <summary>The active activities that match each filter given. A students set matches all that it shares students with.</summary>
    public List<FetActivity> Filtered()
    {
        var (teacher, students, ofSubject, tag) = (Teacher(false), Students(false), OfSubject(false), Tag(false));
        var (duration, component) = (Element.Optional("Duration")?.Number(-1), Element.Optional("Component_Number")?.Number());
        List<FetActivity>?[] filters =
            [teacher?.Activities, ofSubject, tag is null ? null : School.Tags[tag], students is null ? null : Attended(students.Curricula)];
        var lists = filters.OfType<List<FetActivity>>().DefaultIfEmpty(School.Active).ToList();
        School.Spend(lists.Sum(list => list.Count));
        return lists.Aggregate<IEnumerable<FetActivity>>(Enumerable.Intersect)
            .Where(activity => duration is null or < 0 || duration == activity.Duration)
            .Where(activity => component is null || component == activity.Component)
            .ToList();
    }

    /// <summary>The activities that any of these attend.</summary>
    public List<FetActivity> Attended(IEnumerable<FetOwner> attendees)
    {
        var lists = attendees.Select(attendee => attendee.Activities).ToList();
        School.Spend(lists.Sum(list => list.Count + 1L));
        return [.. lists.SelectMany(list => list).Distinct()];
    }

    private static int? ReadWeight(FetElement? weight)
    {
        var isNumber = double.TryParse(weight?.Text, NumberStyles.Float, CultureInfo.InvariantCulture, out var percentage);
        if (isNumber && percentage is >= 0 and <= HardPercentage)
            return percentage == HardPercentage ? null : OddsOf(percentage);
        weight?.Reject(weight.Text, "is not a percentage.", $"Use a number from 0 to {HardPercentage}, with a point for decimals.");
        return 0;
    }

    private static int OddsOf(double percentage) =>
        percentage == 0 ? 0 : (int)Math.Clamp(Math.Round(percentage / (HardPercentage - percentage)), 1, HeaviestWeight);

    private FetElement? Field(bool required, params ReadOnlySpan<string> names) =>
        required ? Element.Required(names) : Element.Optional(names);

    private T? Find<T>(Dictionary<string, T> known, string noun, bool required, params ReadOnlySpan<string> names)
        where T : class => Field(required, names) is { } name && name.TryFind(known, noun, out var found) ? found : null;

    private List<FetActivity> Active(IEnumerable<FetElement> ids)
    {
        var activities = new List<FetActivity>();
        foreach (var id in ids)
        {
            id.Text = id.Text.Trim();
            if (id.TryFind(School.ActivityById, "activity", out var activity) && activity.IsActive)
                activities.Add(activity);
        }

        return [.. activities.Distinct()];
    }
}

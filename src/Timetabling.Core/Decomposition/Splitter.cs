using Timetabling.Search;
using Timetabling.Search.Hybrid;

namespace Timetabling;

/// <summary>Cuts an instance into increments of curricula.</summary>
internal static class Splitter
{
    public static Decomposition Split(Instance instance, SplitOptions options, CancellationToken token = default)
    {
        if (new object?[] { options.Size, options.Percent, options.MaxViolations }.Count(size => size is not null) > 1)
            throw new ArgumentException("Set only one of Size, Percent and MaxViolations.", nameof(options));

        var random = new SplitMix(options.Seed);
        var order = Order(instance, options.Order, random);
        token.ThrowIfCancellationRequested();
        var groups = options.MaxViolations is { } maxViolations
            ? ViolationIncrements.Cut(instance, order, maxViolations, random, token)
            : [.. order.Chunk(SizeOf(options, order.Length))];
        return Describe(instance, groups);
    }

    /// <param name="groups">The curricula of each increment. Lectures that have no curriculum join the last one.</param>
    private static Decomposition Describe(Instance instance, List<int[]> groups)
    {
        var (lectures, professors) = (new HashSet<int>(), new HashSet<string>());
        var increments = new List<Increment>();
        foreach (var group in groups.Count == 0 && instance.Lectures.Count > 0 ? [[]] : groups)
        {
            var attended = group.SelectMany(curriculum => instance.Index.LecturesOfAttendee[curriculum]).Distinct().ToList();
            if (increments.Count >= groups.Count - 1)
                attended.AddRange(Enumerable.Range(0, instance.Lectures.Count).Where(i => instance.Lectures[i].Curricula.Count == 0));
            var added = attended.Where(lectures.Add).Select(lecture => instance.Lectures[lecture]).ToList();
            var curricula = group.Select(curriculum => instance.Curricula[curriculum].Id);
            increments.Add(new Increment(increments.Count + 1, [.. curricula], [.. added.Select(lecture => lecture.Id)])
            {
                SharedLectures = attended.Count - added.Count,
                SharedProfessors = added.SelectMany(lecture => lecture.Professors).Distinct().Count(id => !professors.Add(id)),
            });
        }

        return new Decomposition(instance, [.. increments]);
    }

    private static int SizeOf(SplitOptions options, int curricula)
    {
        var percent = options.Percent ?? SplitOptions.DefaultPercent;
        if (percent is not (> 0 and <= 100))
            throw new ArgumentOutOfRangeException(nameof(options), percent, "Percent must be above 0 and at most 100.");
        return options.Size ?? Math.Max(1, (int)Math.Ceiling(curricula * percent / 100));
    }

    private static int[] Order(Instance instance, CurriculumOrder order, SplitMix random)
    {
        var curricula = Enumerable.Range(0, instance.Curricula.Count).ToArray();
        if (order == CurriculumOrder.Random)
            random.Shuffle<int>(curricula);
        return order switch
        {
            CurriculumOrder.Degree =>
                [.. curricula.GroupBy(i => instance.Curricula[i].Degree).SelectMany(own => own.OrderBy(i => instance.Curricula[i].Year))],
            CurriculumOrder.Cluster => ClusterOrder.Of(instance),
            _ => curricula,
        };
    }
}

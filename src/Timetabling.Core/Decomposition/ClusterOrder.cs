namespace Timetabling;

/// <summary>Orders curricula so that each shares as much as it can with those before it.</summary>
/// <remarks>A tie is a lecture or a professor. Each is visited once, so the work grows with the size of the instance.</remarks>
internal static class ClusterOrder
{
    public static int[] Of(Instance instance)
    {
        var ties = TiesOfCurricula(instance);
        var curriculaOfTie = InstanceIndex.Invert(ties, instance.Lectures.Count + instance.Professors.Count);
        var (reached, ordered, shared) = (new bool[curriculaOfTie.Length], new bool[ties.Length], new int[ties.Length]);
        var queue = new PriorityQueue<int, (double Unshared, int Curriculum)>(ties.Select((_, i) => (i, (1.0, i))));
        var order = new List<int>(ties.Length);
        while (queue.TryDequeue(out var next, out _))
        {
            if (ordered[next])
                continue;
            ordered[next] = true;
            order.Add(next);
            foreach (var tie in ties[next].Where(tie => !reached[tie]))
            {
                reached[tie] = true;
                foreach (var other in curriculaOfTie[tie].Where(other => !ordered[other]))
                    queue.Enqueue(other, (1 - ((double)++shared[other] / ties[other].Length), other));
            }
        }

        return [.. order];
    }

    /// <summary>Lectures keep their numbers, and professors are numbered after them.</summary>
    private static int[][] TiesOfCurricula(Instance instance)
    {
        var (index, firstProfessor) = (instance.Index, instance.Lectures.Count);
        return Array.ConvertAll(index.LecturesOfAttendee[..instance.Curricula.Count], own => own.Union(Professors(own)).ToArray());

        IEnumerable<int> Professors(int[] lectures) =>
            lectures.SelectMany(lecture => index.Professors[instance.Lectures[lecture].Professors]).Select(i => firstProfessor + i);
    }
}

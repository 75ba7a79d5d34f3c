using Timetabling.Analysis;
using Timetabling.Checking;
using Timetabling.Diagnosis.Conflicts;
using Timetabling.Diagnosis.Exact;

namespace Timetabling.Diagnosis.Proofs;

/// <summary>A lecture fits at no time, even with the week to itself.</summary>
internal static class NoTimeProof
{
    /// <summary>For finding which rules are to blame. The proof does not depend on it.</summary>
    private const long NodesToExplain = 100_000;

    public static IEnumerable<Reason> Find(Survey survey)
    {
        for (var lecture = 0; lecture < survey.HasTime.Length; lecture++)
        {
            if (!survey.HasTime[lecture])
                yield return Explain(survey.Instance, lecture);
        }
    }

    private static Reason Explain(Instance instance, int position)
    {
        var (lecture, slots) = (instance.Lectures[position], instance.Week.Slots.Count);
        var why = lecture.Duration > slots
            ? $"A day has only {Words.Count(slots, "slot")}. Shorten or split the lecture."
            : Blame.Describe(SubInstance.Of(instance, [position]), new Effort(NodesToExplain, CancellationToken.None));
        var message = $"Lecture {lecture.Label}, of {Words.Count(lecture.Duration, "slot")}, fits at no time. {why}";
        return instance.Reason(ReasonKind.NoTimeFits, [position], message);
    }
}

namespace Timetabling.Search;

/// <summary>Writes every rule between two lectures as a link at each end.</summary>
internal static class LinkCompiler
{
    public static (Link[][] Hard, Link[][] Weighted) Compile(Instance instance)
    {
        var hard = new List<Link>?[instance.Lectures.Count];
        var weighted = new List<Link>?[instance.Lectures.Count];
        for (var lecture = 0; lecture < hard.Length; lecture++)
        {
            foreach (var earlier in instance.Index.Lectures[instance.Lectures[lecture].After])
                Tie(hard, RuleKind.Precedence, earlier, lecture);
            foreach (var other in instance.Index.Lectures[instance.Lectures[lecture].DifferentDay])
            {
                if (other > lecture || !instance.Lectures[other].DifferentDay.Contains(instance.Lectures[lecture].Id))
                    Tie(hard, RuleKind.DifferentDay, other, lecture);
            }
        }

        foreach (var rule in instance.Rules)
        {
            if (rule.Shape.Subject is RuleSubject.EveryPair or RuleSubject.Chain && rule.Weight != 0)
                TieAll(rule.IsHard ? hard : weighted, rule, instance.Index);
        }

        return (Array.ConvertAll(hard, Freeze), Array.ConvertAll(weighted, Freeze));
    }

    private static void TieAll(List<Link>?[] links, Rule rule, InstanceIndex index)
    {
        foreach (var (first, second) in index.PairsOf(rule))
            Tie(links, rule.Kind, first, second, rule.Limit.GetValueOrDefault(), rule.Weight.GetValueOrDefault());
    }

    private static void Tie(List<Link>?[] links, RuleKind kind, int first, int second, int limit = 0, int weight = 0)
    {
        (links[first] ??= []).Add(new Link(kind, second, isFirst: true) { Limit = limit, Weight = weight });
        (links[second] ??= []).Add(new Link(kind, first, isFirst: false) { Limit = limit, Weight = weight });
    }

    private static Link[] Freeze(List<Link>? links) => links?.ToArray() ?? [];
}

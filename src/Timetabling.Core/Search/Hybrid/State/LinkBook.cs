namespace Timetabling.Search.Hybrid;

/// <summary>Knows which lectures break the links of one kind, and charges one violation for each broken pair.</summary>
internal sealed class LinkBook(Problem problem, Placement[] places, Ledger ledger, RuleKind kind, ViolationGroup group)
{
    private readonly int[] broken = new int[problem.LectureCount];
    private readonly IndexSet offenders = new(problem.LectureCount);

    public void Book(int lecture, Placement place, int sign)
    {
        foreach (var link in problem.LinksOf[lecture])
        {
            if (!IsBroken(link, place))
                continue;
            ledger.ChargeLink(group, link.IsFirst ? places[link.Other] : place, sign);
            offenders.Set(lecture, (broken[lecture] += sign) > 0);
            offenders.Set(link.Other, (broken[link.Other] += sign) > 0);
        }
    }

    /// <summary>A lecture and a link that it breaks. There must be one.</summary>
    public (int Lecture, Link Link) PickBroken(SplitMix random)
    {
        var (lecture, draw) = (offenders.Pick(random), new Draw(random));
        var links = problem.LinksOf[lecture];
        for (var i = 0; i < links.Length; i++)
        {
            if (IsBroken(links[i], places[lecture]))
                draw.Offer(i);
        }

        return (lecture, links[draw.Winner]);
    }

    private bool IsBroken(Link link, Placement place) =>
        link.Kind == kind && places[link.Other].IsPlaced && !link.Holds<UInt128>(problem, duration: 0, place, places[link.Other]);
}

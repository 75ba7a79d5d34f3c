namespace Timetabling.Search.Hybrid;

/// <summary>Draws one of the numbers that it is offered, each as likely as any other, without keeping a list.</summary>
internal struct Draw(SplitMix random)
{
    public const int Nobody = -1;

    private int offers;

    public int Winner { get; private set; } = Nobody;

    public void Offer(int number)
    {
        if (++offers == 1 || random.Next(offers) == 0)
            Winner = number;
    }
}

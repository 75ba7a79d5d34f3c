using System.Numerics;

namespace Timetabling.Search.Ejection;

/// <summary>
/// The step of a weighted ejection search. A waiting lecture that finds no free place takes the one whose evicted lectures weigh
/// least, and grows heavier, so that hard lectures come to stay and easy ones move around them.
/// </summary>
internal sealed class Ejector<T> where T : unmanaged, IBinaryInteger<T>
{
    private const int Step = 16;

    /// <summary>What it adds to a lecture's weight to be where the baseline has it.</summary>
    private const int HomeWeight = 40 * Step;

    // Two linked lectures can evict each other for ever, so one that keeps failing now and then takes any start.
    private const int FailuresBeforeNoise = 3;
    static readonly int StepsPerRandomStart = Knob.I("NOISE", 100);

    private readonly Problem problem;
    private readonly Board<T> board;
    private readonly Placement[]? homes;
    private readonly SplitMix random;
    private readonly SnugFit<T> snugFit;
    private readonly long[] weights;

    /// <param name="homes">Where a baseline has each lecture, if the search is to stay close to one.</param>
    public Ejector(Board<T> board, Placement[]? homes, SplitMix random)
    {
        (problem, this.board, this.homes, this.random) = (board.Problem, board, homes, random);
        snugFit = new SnugFit<T>(board, random);
        weights = new long[problem.LectureCount];
        Failures = new long[problem.LectureCount];
    }

    public List<int> Waiting { get; } = [];

    /// <summary>For each lecture, how often it has found no free place.</summary>
    public long[] Failures { get; }

    private EvictionFinder<T> Finder => field ??= new EvictionFinder<T>(board, weights, random);

    /// <summary>Places one of the waiting lectures.</summary>
    /// <returns>The rough cost in microseconds.</returns>
    public int SettleOne()
    {
        var position = random.Next(Waiting.Count);
        var lecture = Waiting[position];
        Waiting[position] = Waiting[^1];
        Waiting.RemoveAt(Waiting.Count - 1);
        if (TryPlaceFreely(lecture))
            return 1;

        var wanders = Failures[lecture] > FailuresBeforeNoise && random.Next(StepsPerRandomStart) == 0;
        Force(lecture, wanders ? RandomStart(lecture) : Placement.Unplaced);
        return Finder.Work;
    }

    public bool TryPlaceFreely(int lecture)
    {
        if (homes is not null && (TryPlaceAtHome(lecture) || TryPlaceAtHomeTime(lecture)))
            return true;
        var place = snugFit.Find(lecture);
        if (!place.IsPlaced)
            return false;
        if (problem.HasHardStatedRules)
            return TryPlace(lecture, place);
        board.Place(lecture, place);
        Reweigh(lecture);
        return true;
    }

    public bool TryPlaceAtHome(int lecture) =>
        homes?[lecture] is { IsPlaced: true } home && problem.PoolWith(lecture, home.Room) is not null && TryPlace(lecture, home);

    public bool TryPlaceAtHomeTime(int lecture)
    {
        if (homes?[lecture] is not { IsPlaced: true } home)
            return false;
        var eviction = Finder.Find(lecture, home with { Room = Placement.NoRoom });
        return eviction is { Weight: 0 } && TryPlace(lecture, eviction.Place);
    }

    /// <summary>Places a lecture by evicting others, or leaves it waiting if no eviction makes room.</summary>
    /// <inheritdoc cref="EvictionFinder{T}.Find" path="/param"/>
    public void Force(int lecture, Placement only)
    {
        var eviction = Finder.Find(lecture, only);
        Failures[lecture] += eviction is { Weight: 0 } ? 0 : 1;
        if (eviction is null)
        {
            Waiting.Add(lecture);
            return;
        }

        foreach (var evicted in eviction.Lectures)
        {
            board.Remove(evicted);
            Waiting.Add(evicted);
        }

        board.Place(lecture, eviction.Place);
        Reweigh(lecture);
    }

    public Placement RandomStart(int lecture)
    {
        var day = random.Next(problem.Days);
        var starts = Mask<T>.From(problem.Starts[lecture][day]);
        return starts == T.Zero ? Placement.Unplaced : new(day, Mask<T>.Nth(starts, random.Next(Mask<T>.Count(starts))), Placement.NoRoom);
    }

    /// <summary>Brings a lecture's weight up to date with its place and its failures.</summary>
    public void Reweigh(int lecture)
    {
        var size = problem.Duration[lecture] * BitOperations.PopCount(problem.Terms[lecture]);
        weights[lecture] = (Step * (size + Failures[lecture])) + (homes?[lecture] == board.Places[lecture] ? HomeWeight : 0);
    }

    private bool TryPlace(int lecture, Placement place)
    {
        var placed = board.TryPlace(lecture, place);
        Reweigh(lecture);
        return placed;
    }
}

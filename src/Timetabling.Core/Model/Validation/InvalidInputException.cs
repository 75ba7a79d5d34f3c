namespace Timetabling;

/// <summary>The input cannot be used. It carries every fault that was found.</summary>
public sealed class InvalidInputException : Exception
{
    private const int FaultsInMessage = 25;

    internal InvalidInputException(params IEnumerable<InputFault> faults) => Faults = [.. faults];

    public ValueList<InputFault> Faults { get; }

    public override string Message
    {
        get
        {
            if (Faults.Count == 1)
                return Faults[0].ToString();
            var lines = Faults.Take(FaultsInMessage).Select(fault => $"- {fault}").Prepend($"The input has {Faults.Count} faults:");
            if (Faults.Count > FaultsInMessage)
                lines = lines.Append($"The other {Faults.Count - FaultsInMessage} are in the exception's Faults.");
            return string.Join(Environment.NewLine, lines);
        }
    }
}

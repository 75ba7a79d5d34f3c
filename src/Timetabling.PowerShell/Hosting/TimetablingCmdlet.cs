using System.Collections.Concurrent;
using System.Collections.ObjectModel;
using System.Management.Automation;

namespace Timetabling.PowerShell;

/// <summary>What all our cmdlets share: PowerShell's paths, error records, Ctrl+C, and work off the pipeline thread.</summary>
public abstract class TimetablingCmdlet : PSCmdlet, IDisposable
{
    private readonly CancellationTokenSource stop = new();

    /// <summary>What background work wants written. PowerShell's streams throw on any thread but the pipeline's.</summary>
    private BlockingCollection<Action>? pendingWrites;

    private protected TimetablingCmdlet()
    {
    }

    public void Dispose()
    {
        stop.Dispose();
        GC.SuppressFinalize(this);
    }

    protected sealed override void StopProcessing() => stop.Cancel();

    /// <summary>Writes a result, ready to cross to another machine.</summary>
    private protected new void WriteObject(object? result)
    {
        PackedMember.AttachTo(result);
        base.WriteObject(result);
    }

    /// <summary>Writes a file or folder as Get-Item gives it.</summary>
    private protected void WriteItem(string path) =>
        WriteObject(InvokeProvider.Item.Get([path], force: true, literalPath: true), enumerateCollection: true);

    /// <summary>Does the work for one input. Bad input or a file's failure becomes an error record, and the pipeline goes on.</summary>
    private protected void Attempt(object? target, Action work)
    {
        try
        {
            work();
        }
        catch (Exception exception) when (ErrorRecords.Of(exception, target) is { } record)
        {
            WriteError(record);
        }
    }

    /// <summary>Those of the parameters that the user gave.</summary>
    private protected string[] Given(params string[] parameters) => Array.FindAll(parameters, MyInvocation.BoundParameters.ContainsKey);

    /// <summary>Ends the command, for parameters that cannot be used as given.</summary>
    private protected void RefuseArgument(string message, object? target = null) =>
        ThrowTerminatingError(new ErrorRecord(new PSArgumentException(message), "InvalidArgument", ErrorCategory.InvalidArgument, target));

    /// <summary>A path that need not exist, taken literally and from PowerShell's location, which is not the process's.</summary>
    private protected string FullPath(string path)
    {
        var full = SessionState.Path.GetUnresolvedProviderPathFromPSPath(path, out var provider, out _);
        return provider.Name == "FileSystem"
            ? full
            : throw new InvalidInputException(new InputFault(null, "", path, $"is on a {provider.Name} drive.", "Give a file's path."));
    }

    /// <summary>Attempts the work on each file or folder that -Path, with wildcards, or -LiteralPath names.</summary>
    private protected void ForEachPath(string[]? paths, string[]? literalPaths, Action<string> work)
    {
        foreach (var given in literalPaths ?? paths ?? [])
        {
            Attempt(given, () =>
            {
                foreach (var path in Find(given, expand: literalPaths is null))
                    Attempt(path, () => work(path));
            });
        }
    }

    /// <summary>Runs long work, which may call <see cref="Warn"/> and <see cref="Post"/>, and is cancelled by Ctrl+C.</summary>
    private protected T Run<T>(Func<CancellationToken, T> work)
    {
        var writes = pendingWrites = [];
        var task = Task.Factory.StartNew(() =>
        {
            try
            {
                return work(stop.Token);
            }
            finally
            {
                writes.CompleteAdding();
            }
        }, TaskCreationOptions.LongRunning);

        try
        {
            foreach (var write in writes.GetConsumingEnumerable())
                write();
            return task.GetAwaiter().GetResult();
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            throw new PipelineStoppedException();
        }
        finally
        {
            // A write that throws ends the command. The work must end too, and have saved its checkpoint before the prompt is back.
            if (!writes.IsAddingCompleted)
            {
                stop.Cancel();
                Task.WaitAny(task);
            }

            pendingWrites = null;
        }
    }

    /// <summary>Makes a write to one of PowerShell's streams safe inside <see cref="Run"/> as well as outside it.</summary>
    private protected void Post(Action write)
    {
        if (pendingWrites is { } writes)
            writes.Add(write);
        else
            write();
    }

    private protected void Warn(string message) => Post(() => WriteWarning(message));

    private Collection<string> Find(string given, bool expand)
    {
        // A file that is really named "spring [draft].xlsx" wins over the pattern that its name looks like.
        var literal = FullPath(given);
        if (Path.Exists(literal))
            return [literal];

        var isPattern = expand && WildcardPattern.ContainsWildcardCharacters(given);
        var matches = isPattern ? GetResolvedProviderPathFromPSPath(given, out _) : [];
        return matches.Count > 0 ? matches : throw new FileNotFoundException($"There is no file or folder '{literal}'.", literal);
    }
}

using System.Collections;
using System.Management.Automation;
using Timetabling.Formats;

namespace Timetabling.PowerShell;

/// <summary>A cmdlet that makes one object of each file that it is given, or one of all its rows.</summary>
public abstract class TableImportCmdlet : TimetablingCmdlet
{
    private protected const string Rows = "Rows";

    private readonly List<NamedValues> rows = [];
    private bool hasReadFiles;

    private protected TableImportCmdlet()
    {
    }

    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public string[]? Path { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath")]
    public string[]? LiteralPath { get; set; }

    [Parameter]
    public IDictionary? ColumnMap { get; set; }

    /// <summary>The parameter that takes the pipeline. Any object may be a row, so it gets piped files and paths too.</summary>
    private protected abstract object?[]? Input { get; }

    protected sealed override void ProcessRecord()
    {
        if (ParameterSetName != Rows)
        {
            ReadFiles(Path, LiteralPath);
            return;
        }

        foreach (var input in Input ?? [null])
        {
            if (MyInvocation.ExpectingInput && PipedRows.AsPath(input) is var (paths, literalPaths))
                ReadFiles(paths, literalPaths);
            else
                Attempt(input, () => rows.AddRange(PipedRows.Read([input])));
        }
    }

    protected sealed override void EndProcessing()
    {
        if (rows.Count > 0 || (ParameterSetName == Rows && !hasReadFiles))
            Attempt(null, () => WriteObject(ReadRows(rows)));
    }

    private protected abstract object ReadFile(string path);

    private protected abstract object ReadRows(List<NamedValues> rows);

    private protected ReadOptions Options() => new() { Warn = Warn, ColumnMap = PipedRows.ColumnMap(ColumnMap) };

    private void ReadFiles(string[]? paths, string[]? literalPaths)
    {
        hasReadFiles = true;
        ForEachPath(paths, literalPaths, path => WriteObject(ReadFile(path)));
    }
}

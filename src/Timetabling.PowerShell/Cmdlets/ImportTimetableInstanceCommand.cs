using System.Management.Automation;
using Timetabling.Formats;

namespace Timetabling.PowerShell;

[Cmdlet(VerbsData.Import, "TimetableInstance", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(Instance))]
public sealed class ImportTimetableInstanceCommand : TimetablingCmdlet
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public string[]? Path { get; set; }

    [Parameter(Mandatory = true, ValueFromPipelineByPropertyName = true, ParameterSetName = nameof(LiteralPath))]
    [Alias("PSPath")]
    public string[]? LiteralPath { get; set; }

    protected override void ProcessRecord() =>
        ForEachPath(Path, LiteralPath, path => WriteObject(InstanceFile.Read(path, new ReadOptions { Warn = Warn })));
}

using System.Management.Automation;
using Timetabling.Formats;
using Timetabling.Formats.Tables;

namespace Timetabling.PowerShell;

[Cmdlet(VerbsData.Import, "TimetableInstance", DefaultParameterSetName = nameof(Path))]
[OutputType(typeof(Instance))]
public sealed class ImportTimetableInstanceCommand : TableImportCmdlet
{
    [Parameter(Mandatory = true, ValueFromPipeline = true, ParameterSetName = Rows)]
    [AllowNull]
    public object?[]? Lecture { get; set; }

    [Parameter(ParameterSetName = Rows)]
    public object?[]? Room { get; set; }

    [Parameter(ParameterSetName = Rows)]
    public object?[]? Professor { get; set; }

    [Parameter(ParameterSetName = Rows)]
    public object?[]? Curriculum { get; set; }

    [Parameter(ParameterSetName = Rows)]
    public object?[]? Setting { get; set; }

    [Parameter(ParameterSetName = Rows)]
    public object?[]? Term { get; set; }

    [Parameter(ParameterSetName = Rows)]
    public object?[]? Holiday { get; set; }

    [Parameter(ParameterSetName = Rows)]
    public object?[]? Travel { get; set; }

    [Parameter(ParameterSetName = Rows)]
    public object?[]? Course { get; set; }

    [Parameter(ParameterSetName = Rows)]
    public object?[]? Rule { get; set; }

    [Parameter(ParameterSetName = Rows)]
    public object?[]? Goal { get; set; }

    [Parameter]
    public SwitchParameter SkipUnsupported { get; set; }

    private protected override object?[]? Input => Lecture;

    private protected override object ReadFile(string path) =>
        InstanceFile.Read(path, Options() with { SkipUnsupported = SkipUnsupported });

    private protected override object ReadRows(List<NamedValues> rows)
    {
        (string Name, object?[]? Rows)[] tables =
        [
            (nameof(Room), Room), (nameof(Professor), Professor), (nameof(Curriculum), Curriculum), (nameof(Term), Term),
            (nameof(Holiday), Holiday), (nameof(Travel), Travel), (nameof(Course), Course), (nameof(Rule), Rule),
        ];
        Sheet[] sheets =
        [
            ObjectSource.Read($"-{nameof(Lecture)}", rows),
            ObjectSource.Read($"-{nameof(Setting)}", PipedRows.ReadPairs(Setting ?? [], SettingSheet.Key.Name, SettingSheet.Value.Name)),
            ObjectSource.Read($"-{nameof(Goal)}", PipedRows.ReadPairs(Goal ?? [], GoalSheet.Name.Name, GoalSheet.Weight.Name)),
            .. tables.Where(table => table.Rows is not null)
                .Select(table => ObjectSource.Read($"-{table.Name}", PipedRows.Read(table.Rows!))),
        ];
        return InstanceMapper.Read(null, sheets, Options());
    }
}

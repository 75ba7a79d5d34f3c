# Times the module as a script uses it, first calls included, and prints the figures as one line of JSON.
param(
    [Parameter(Mandatory)] [string] $Module,
    [Parameter(Mandatory)] [string] $InstancePath,
    [Parameter(Mandatory)] [string] $TimetablePath,
    # The parameters of Invoke-TimetableSolve, as JSON. A baseline is given by its path.
    [Parameter(Mandatory)] [string] $SolvePath
)

$ErrorActionPreference = 'Stop'
$WarningPreference = $ProgressPreference = 'SilentlyContinue'
$solve = Get-Content -LiteralPath $SolvePath -Raw | ConvertFrom-Json -AsHashtable

$clock = [Diagnostics.Stopwatch]::StartNew()
Import-Module $Module
if ($solve.Baseline) { $solve.Baseline = Import-Timetable $solve.Baseline }
$timetable = Import-TimetableInstance -LiteralPath $InstancePath | Invoke-TimetableSolve @solve
$timetable | Export-Timetable $TimetablePath -Force
$clock.Stop()

@{
    Seconds       = $clock.Elapsed.TotalSeconds
    SolveSeconds  = $timetable.Statistics.Elapsed.TotalSeconds
    PeakMegabytes = [Diagnostics.Process]::GetCurrentProcess().PeakWorkingSet64 / 1MB
    IsFeasible    = $timetable.IsFeasible
} | ConvertTo-Json -Compress

#Requires -Modules Timetabling

<#
.SYNOPSIS
Solves an instance with several seeds, spread over other machines, and keeps the best timetable.
.DESCRIPTION
Each machine needs PowerShell 7.4 or later and this module. Without -Session, the seeds run here one after another.
.EXAMPLE
$sessions = New-PSSession -HostName solver1, solver2
./Find-BestSeed.ps1 spring.xlsx -Session $sessions -Seed (1..8) -Options @{ OptimizeSeconds = 600 }
#>
param(
    [string] $Path = "$PSScriptRoot/spring.json",
    [Management.Automation.Runspaces.PSSession[]] $Session = @(),
    [int[]] $Seed = 1..4,
    # Further parameters of Invoke-TimetableSolve.
    [hashtable] $Options = @{},
    [string] $Destination = 'best.json'
)

$ErrorActionPreference = 'Stop'
$instance = Import-TimetableInstance $Path
$solve = {
    param([object] $Instance, [int[]] $Seeds, [hashtable] $Options)
    foreach ($seed in $Seeds) { $Instance | Invoke-TimetableSolve -Seed $seed @Options }
}

$timetables = if ($Session) {
    $jobs = foreach ($share in 0..($Seed.Count - 1) | Group-Object { $_ % $Session.Count }) {
        Invoke-Command $Session[[int] $share.Name] $solve -ArgumentList $instance, $Seed[$share.Group], $Options -AsJob
    }
    $jobs | Receive-Job -Wait -AutoRemoveJob
}
else {
    & $solve $instance $Seed $Options
}

$ranked = $timetables | Sort-Object { $_.Violations.Count }, Cost
$ranked | Select-Object @{ Name = 'Seed'; Expression = { $_.Statistics.Seed } }, Status, Cost
$null = $ranked[0] | Test-TimetableFeasibility -PassThru | Export-Timetable $Destination -Force

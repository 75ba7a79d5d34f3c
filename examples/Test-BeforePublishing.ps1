#Requires -Modules Timetabling

<#
.SYNOPSIS
Lets a publishing job go on only if the timetable breaks no rule.
.DESCRIPTION
The exit code is 0 for a feasible timetable, 1 if rules are broken, and 2 if a file cannot be read. Broken rules are printed, and
saved as a table for the timetabling office.
.EXAMPLE
pwsh -File Test-BeforePublishing.ps1 -Path edited.xlsx -Instance spring.xlsx && ./upload.ps1
#>
param(
    [string] $Path = "$PSScriptRoot/spring-timetable.csv",
    [string] $Instance = "$PSScriptRoot/spring.json",
    [string] $Report = 'violations.csv'
)

try {
    $rules = Import-TimetableInstance -LiteralPath $Instance -ErrorAction Stop
    $result = Import-Timetable -LiteralPath $Path -Instance $rules -ErrorAction Stop | Test-TimetableFeasibility -Detailed
}
catch {
    Write-Warning $_.Exception.Message
    exit 2
}

if ($result.IsFeasible) {
    "$Path breaks no rule."
    exit 0
}

$result.Violations.Message
$result.Violations | Select-Object Kind, Owner, Day, Start, SourceRows, Message | Export-Csv -LiteralPath $Report
exit 1

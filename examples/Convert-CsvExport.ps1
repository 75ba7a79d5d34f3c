#Requires -Modules Timetabling

<#
.SYNOPSIS
Turns the CSV exports of a student system into a timetable.
.DESCRIPTION
The files are read as they come, with their title, semicolons, decimal commas and leading zeros. Only the names that the module
cannot know are mapped.
.EXAMPLE
./Convert-CsvExport.ps1 -Folder D:/exports/spring -Path spring-timetable.csv
#>
param(
    [string] $Folder = "$PSScriptRoot/student-system",
    [string] $Path = 'timetable.csv'
)

$ErrorActionPreference = 'Stop'
$names = @{
    Lectures           = 'offerings'
    Id                 = 'Offering'
    'Duration (hours)' = 'Contact (hours)'
}

Import-TimetableInstance -LiteralPath $Folder -ColumnMap $names |
    Invoke-TimetableSolve |
    Test-TimetableFeasibility -PassThru |
    Export-Timetable $Path -Force

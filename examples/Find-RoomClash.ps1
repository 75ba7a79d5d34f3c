#Requires -Modules Timetabling

<#
.SYNOPSIS
Finds the clashes in a room-booking export whose columns need reshaping first.
.DESCRIPTION
The export keeps hours and minutes in columns of their own, and numbers its days from 2 for Monday. The columns are taken by
position. The sample has two clashes, and one of them is a repeated row.
.EXAMPLE
./Find-RoomClash.ps1 bookings.txt | Format-Table Owner, Day, Start, SourceRows
#>
param([string] $Path = "$PSScriptRoot/room-bookings.txt")

$ErrorActionPreference = 'Stop'
$columns = 'Course', 'StartHour', 'StartMinute', 'EndHour', 'EndMinute', 'Students', 'Day', 'RoomKey', 'Kind', 'RoomName'

$rows = Import-Csv -LiteralPath $Path -Delimiter ';' -Header $columns | Select-Object -Skip 1 | ForEach-Object {
    [pscustomobject] @{
        Course   = $_.Course
        Day      = [DayOfWeek] ($_.Day - 1)
        Start    = [TimeOnly]::new($_.StartHour, $_.StartMinute)
        End      = [TimeOnly]::new($_.EndHour, $_.EndMinute)
        Room     = "$($_.RoomName) ($($_.RoomKey))"
        Students = $_.Students
    }
}

($rows | Import-Timetable | Test-TimetableFeasibility -Detailed).Violations

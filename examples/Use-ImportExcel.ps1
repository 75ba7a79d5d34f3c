#Requires -Modules Timetabling, ImportExcel

<#
.SYNOPSIS
Reads lectures and rooms with Import-Excel, and writes their timetable with Export-Excel.
.DESCRIPTION
Import-TimetableInstance reads a workbook by itself. Rows are for when a script must filter or change them on the way.
.EXAMPLE
./Use-ImportExcel.ps1 -Workbook spring.xlsx -Course 'CS*' -Path computing.xlsx
#>
param(
    # It has the sheets Lectures and Rooms. Without one, the example rows of the template are used.
    [string] $Workbook,
    [string] $Course = '*',
    [string] $Path = 'timetable.xlsx'
)

$ErrorActionPreference = 'Stop'
if (-not $Workbook) { $Workbook = New-TimetableWorkbook template.xlsx -Force }

$rooms = Import-Excel $Workbook -WorksheetName Rooms
$timetable = Import-Excel $Workbook -WorksheetName Lectures |
    Where-Object Course -Like $Course |
    Import-TimetableInstance -Room $rooms -Setting @{ Days = 'Mon-Fri'; Slots = '08:00-18:00 every 30 min' } |
    Invoke-TimetableSolve |
    Test-TimetableFeasibility -PassThru

# Without -NoNumberConversion, the room 007 becomes 7. Unlike Export-Timetable, Export-Excel makes a formula of text that starts with =.
$timetable.Assignments | Export-Excel $Path -WorksheetName Timetable -NoNumberConversion * -AutoFilter -FreezeTopRow -ClearSheet
Get-Item -LiteralPath $Path

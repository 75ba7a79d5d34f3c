@{
    RootModule           = 'Timetabling.PowerShell.dll'
    ModuleVersion        = '1.0.0'
    GUID                 = 'c7972d2d-8ce8-426c-8408-50a9f7b4dec5'
    Author               = 'The Timetabling contributors'
    Copyright            = 'MIT licence'
    Description          = 'Builds, checks, repairs and publishes university course timetables.'
    PowerShellVersion    = '7.4'
    CompatiblePSEditions = @('Core')
    RequiredAssemblies   = @('Timetabling.Core.dll')
    FormatsToProcess     = @('Timetabling.Format.ps1xml')
    TypesToProcess       = @('Timetabling.Types.ps1xml')
    CmdletsToExport      = @(
        'Compare-Timetable'
        'Export-Timetable'
        'Export-TimetableInstance'
        'Find-TimetableSlot'
        'Import-Timetable'
        'Import-TimetableInstance'
        'Invoke-TimetableSolve'
        'Measure-Timetable'
        'Move-TimetableLecture'
        'New-TimetableInstance'
        'New-TimetableWorkbook'
        'Split-Instance'
        'Test-TimetableFeasibility'
        'Test-TimetableInstance'
    )
    FunctionsToExport    = @()
    AliasesToExport      = @()
    VariablesToExport    = @()
    PrivateData          = @{
        PSData = @{ Tags = @('Timetable', 'Scheduling', 'University', 'Excel', 'iCalendar', 'PSEdition_Core') }
    }
}

BeforeAll {
    . $PSScriptRoot/Setup.ps1
    $other = @{ OPENXML = "$RepositoryRoot/out/tools/documentformat.openxml/2.20.0/lib/netstandard2.0/DocumentFormat.OpenXml.dll" }
}

Describe 'Loading the module' {
    It 'survives a second import, and so do its objects' {
        $timetable = New-TimetableInstance 10 -AsTimetable
        Remove-Module Timetabling
        Import-Module $ModulePath
        Import-Module $ModulePath -Force -ErrorAction Stop
        $timetable | Export-Timetable $TestDrive/again.json
        Import-Timetable $TestDrive/again.json | Test-TimetableFeasibility | Should -BeTrue
    }

    It 'works after another DocumentFormat.OpenXml has loaded' {
        Start-Pwsh -Environment $other {
            Add-Type -Path $env:OPENXML
            Import-Module $env:MODULE
            $null = New-TimetableInstance 10 | Export-TimetableInstance after.xlsx
            (Import-TimetableInstance after.xlsx).Lectures.Count
            [DocumentFormat.OpenXml.Spreadsheet.Cell].Assembly.GetName().Version.Major
        } | Receive-Pwsh | Should -Be 10, 2
    }

    It 'loads its packages only when they are used, and leaves room for another DocumentFormat.OpenXml' {
        $early, $late, $versions, $lectures = Start-Pwsh -Environment $other {
            function Get-Loaded([string] $Name) { [AppDomain]::CurrentDomain.GetAssemblies().GetName().Where({ $_.Name -match $Name }) }
            Import-Module $env:MODULE
            $instance = Import-TimetableInstance $env:ROOT/examples/spring.json
            $null = $instance | Invoke-TimetableSolve -FeasibleOnly | Export-Timetable light.csv
            (Get-Loaded '^(ClosedXML|Ical.Net|NodaTime|DocumentFormat.OpenXml)$').Count
            $null = $instance | Export-TimetableInstance before.xlsx
            (Get-Loaded '^ClosedXML$').Count
            Add-Type -Path $env:OPENXML
            (Get-Loaded '^DocumentFormat.OpenXml$').Version.Major -join ' '
            (Import-TimetableInstance before.xlsx).Lectures.Count
        } | Receive-Pwsh
        $early | Should -Be 0
        $late | Should -Be 1
        $versions -split ' ' | Sort-Object | Should -Be 2, 3
        $lectures | Should -Be 11
    }
}

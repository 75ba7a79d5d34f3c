BeforeAll { . $PSScriptRoot/Setup.ps1 }

Describe 'New-TimetableWorkbook' {
    It 'writes a template that imports without a warning, and solves' {
        New-TimetableWorkbook $TestDrive/new.xlsx | Import-TimetableInstance -WarningAction Stop | Invoke-TimetableSolve -FeasibleOnly |
            Test-TimetableFeasibility | Should -BeTrue
    }

    It 'replaces a file only with -Force, and not with -WhatIf' {
        Set-Content $TestDrive/mine.xlsx 'mine'
        { New-TimetableWorkbook $TestDrive/mine.xlsx -ErrorAction Stop } | Should -Throw '*-Force*'
        New-TimetableWorkbook $TestDrive/mine.xlsx -Force -WhatIf
        Get-Content $TestDrive/mine.xlsx | Should -Be 'mine'
        (New-TimetableWorkbook $TestDrive/mine.xlsx -Force | Import-TimetableInstance).Name | Should -Be 'Spring 2027'
    }

    It 'refuses another extension' {
        { New-TimetableWorkbook $TestDrive/new.csv } | Should -Throw '*End it with .xlsx*'
    }
}

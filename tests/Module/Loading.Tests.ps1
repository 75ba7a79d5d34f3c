BeforeAll { . $PSScriptRoot/Setup.ps1 }

Describe 'Loading the module' {
    It 'survives a second import' {
        Remove-Module Timetabling
        Import-Module $ModulePath -Force
        (Get-Command Test-TimetableFeasibility).ModuleName | Should -Be Timetabling
    }
}

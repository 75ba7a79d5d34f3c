BeforeAll { $check = "$PSScriptRoot/../../build/Test-Script.ps1" }

Describe 'The script check' {
    It 'refuses <Script>' -ForEach @(
        @{ Script = 'param($Path)'; Message = '*a.ps1:1: The parameter $Path has no type.*' }
        @{ Script = 'if ('; Message = '*a.ps1:1: Missing*' }
    ) {
        Set-Content $TestDrive/a.ps1 $Script
        { & $check -Root $TestDrive } | Should -Throw $Message
    }

    It 'accepts a typed parameter' {
        Set-Content $TestDrive/a.ps1 'param([string] $Path)'
        { & $check -Root $TestDrive } | Should -Not -Throw
    }
}

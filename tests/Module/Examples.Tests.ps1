BeforeDiscovery {
    $examples = Get-ChildItem -LiteralPath $PSScriptRoot/../../examples -Filter *.ps1 -Recurse |
        ForEach-Object { @{ Name = $_.Name; Path = $_.FullName } }
}

BeforeAll { . $PSScriptRoot/Setup.ps1 }

Describe 'examples/<Name>' -ForEach $examples {
    It 'says what it does' {
        (Get-Command $Path).ScriptBlock.Ast.GetHelpContent().Synopsis | Should -Not -BeNullOrEmpty
    }

    It 'runs with no arguments in an empty folder' {
        $needed = (Get-Command $Path).ScriptBlock.Ast.ScriptRequirements.RequiredModules.Name
        $missing = $needed.Where({ $_ -ne 'Timetabling' -and -not (Get-Module $_ -ListAvailable) })
        if ($missing) { Set-ItResult -Skipped -Because "$missing is not installed" }

        $global:LASTEXITCODE = 0
        Push-Location $TestDrive
        try { $output = & $Path *>&1 } finally { Pop-Location }

        $output | Where-Object { $_ -is [Management.Automation.ErrorRecord] } | Should -BeNullOrEmpty
        $LASTEXITCODE | Should -Be 0
        @($output; Get-ChildItem $TestDrive) | Should -Not -BeNullOrEmpty
    }
}

# Checks every script with PowerShell's own parser, and with PSScriptAnalyzer where that is installed.
using namespace System.Management.Automation.Language

param([string] $Root = (Split-Path $PSScriptRoot))

function Find-Problem([IO.FileInfo] $File) {
    $faults = $null
    $tree = [Parser]::ParseFile($File.FullName, [ref] $null, [ref] $faults)
    $faults | Select-Object Extent, Message

    # Pester hands its own values to the blocks of a test.
    if ($File.Name -notlike '*.Tests.ps1') {
        $tree.FindAll({ $args[0] -is [ParameterAst] -and -not $args[0].Attributes.Where({ $_ -is [TypeConstraintAst] }) }, $true) |
            Select-Object Extent, @{ Name = 'Message'; Expression = { "The parameter $($_.Name) has no type." } }
    }
    if ($analyzer) { Invoke-ScriptAnalyzer -Path $File.FullName -Severity Error, ParseError }
}

$analyzer = Get-Module PSScriptAnalyzer -ListAvailable
if (-not $analyzer) { 'PSScriptAnalyzer is not installed, so only the parser checks the scripts.' }

$problems = Get-ChildItem -LiteralPath $Root | Where-Object Name -NE out |
    Get-ChildItem -Recurse -File | Where-Object Extension -In .ps1, .psm1, .psd1 | ForEach-Object { Find-Problem $_ }
if ($problems) {
    throw $problems.ForEach({ "$($_.Extent.File):$($_.Extent.StartLineNumber): $($_.Message)" }) -join [Environment]::NewLine
}

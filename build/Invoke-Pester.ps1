# Runs the module's tests. It needs a process of its own, because a loaded assembly cannot be replaced by the next build.
param([string] $Filter = '*')

$ErrorActionPreference = 'Stop'
$root = Split-Path $PSScriptRoot
Import-Module $root/out/tools/pester/*/tools/Pester.psd1

$configuration = New-PesterConfiguration
$configuration.Run.Path = (Get-ChildItem -LiteralPath $root/tests/Module -Filter "$Filter.Tests.ps1").FullName
$configuration.Run.Exit = $true
$ErrorActionPreference = 'Continue'
Invoke-Pester -Configuration $configuration

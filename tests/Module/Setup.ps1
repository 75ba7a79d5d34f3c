# Dot-sourced by each test file: BeforeAll { . $PSScriptRoot/Setup.ps1 }

$RepositoryRoot = Split-Path (Split-Path $PSScriptRoot)
$ModulePath = Join-Path $RepositoryRoot out Timetabling
$SpringPath = Join-Path $RepositoryRoot examples spring.json

Import-Module $ModulePath
. $RepositoryRoot/build/Pwsh.ps1

# The full path of reference data in the folder named shared beside the repository. Skips the test without it.
function Get-SharedPath([string] $RelativePath) {
    $path = [IO.Path]::GetFullPath("$RepositoryRoot/../shared/$RelativePath")
    if (-not (Test-Path -LiteralPath $path)) { Set-ItResult -Skipped -Because "../shared/$RelativePath is absent" }
    $path
}

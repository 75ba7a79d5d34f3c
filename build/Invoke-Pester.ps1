# Runs the module's tests. It needs a process of its own, because a loaded assembly cannot be replaced by the next build.
param(
    [Parameter(Mandatory)] [string] $Filter,
    [Parameter(Mandatory)] [string] $Results
)

$root = Split-Path $PSScriptRoot
Import-Module $root/out/tools/pester/6.2.0/tools/Pester.psd1 -ErrorAction Stop

$files = $Filter.Split(',') | ForEach-Object { Get-ChildItem -LiteralPath $root/tests/Module -Filter "$_.Tests.ps1" }
if (-not $files) { throw "No file in tests/Module is named $Filter.Tests.ps1." }
$run = Invoke-Pester -Path $files.FullName -PassThru

$failed = $run.FailedCount + $run.FailedContainersCount
$null = New-Item -ItemType Directory $Results -Force
@{ Passed = $run.PassedCount; Failed = $failed; Skipped = $run.SkippedCount } |
    ConvertTo-Json | Set-Content -LiteralPath "$Results/pester-$($PSVersionTable.PSVersion).json"
exit [int] ($run.Result -ne 'Passed')

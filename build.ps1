#Requires -Version 7.4
<#
.SYNOPSIS
Builds and tests the Timetabling module. It needs only the .NET SDK.
.EXAMPLE
dotnet tool exec PowerShell -- -NoProfile -File ./build.ps1 Test
.EXAMPLE
./build.ps1 Pester -Filter Split-Instance
#>
param(
    [string[]] $Tasks = 'Build',
    # The Pester files to run, by name. Wildcards are allowed.
    [string] $Filter = '*',
    [ValidateSet('Release', 'Debug')] [string] $Configuration = 'Release'
)

$ErrorActionPreference = 'Stop'
$Out = Join-Path $PSScriptRoot out
$Module = Join-Path $Out Timetabling

# Invoke-Build runs this script a second time, to read the tasks.
if ($MyInvocation.ScriptName -notlike '*Invoke-Build.ps1') {
    $invokeBuild = "$Out/tools/invoke-build/5.14.23/tools/Invoke-Build.ps1"
    if (-not (Test-Path -LiteralPath $invokeBuild)) {
        dotnet restore $PSScriptRoot/build/Tools.csproj --packages $Out/tools --verbosity quiet
        if ($LASTEXITCODE) { exit $LASTEXITCODE }
    }
    & $invokeBuild $Tasks.Split(',') $PSCommandPath -Filter $Filter -Configuration $Configuration
    return
}

. ./build/Pwsh.ps1

task Build {
    exec { dotnet build src/Timetabling.PowerShell --configuration $Configuration --verbosity quiet --nologo }
    ./build/Copy-Module.ps1 -Binaries "$Out/artifacts/bin/Timetabling.PowerShell/$($Configuration.ToLowerInvariant())" -Module $Module
}

task Pester {
    exec { Invoke-Pwsh -File build/Invoke-Pester.ps1 "-Filter:$Filter" }
}

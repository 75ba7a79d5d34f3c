# Copies the built module to where PowerShell looks for the current user's modules.
param([Parameter(Mandatory)] [string] $Module)

$modules = $IsWindows ?
    (Join-Path ([Environment]::GetFolderPath('MyDocuments')) PowerShell Modules) :
    [Management.Automation.Platform]::SelectProductNameForDirectory('USER_MODULES')
$version = (Import-PowerShellDataFile -LiteralPath $Module/Timetabling.psd1).ModuleVersion
$destination = Join-Path $modules Timetabling $version

if (Test-Path -LiteralPath $destination) { Remove-Item -LiteralPath $destination -Recurse -Force }
$null = New-Item -ItemType Directory (Split-Path $destination) -Force
Copy-Item -LiteralPath $Module -Destination $destination -Recurse
"Installed Timetabling $version in $destination"

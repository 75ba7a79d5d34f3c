# Lays the module out: the cmdlets and Core at the top, and all that must stay private to us in lib.
param(
    [Parameter(Mandatory)] [string] $Binaries,
    [Parameter(Mandatory)] [string] $Module
)

$source = Join-Path (Split-Path $PSScriptRoot) module
if (Test-Path -LiteralPath $Module) { Remove-Item -LiteralPath $Module -Recurse }
$lib = New-Item -ItemType Directory $Module/lib

foreach ($assembly in Get-ChildItem -LiteralPath $Binaries -Filter *.dll) {
    $assembly | Copy-Item -Destination ($assembly.BaseName -in 'Timetabling.PowerShell', 'Timetabling.Core' ? $Module : $lib)
}
Get-ChildItem -LiteralPath $source -File | Copy-Item -Destination $Module
Copy-Item -LiteralPath $source/../LICENSE $Module

# One file of views imports faster than many.
$views = Get-ChildItem -LiteralPath $source/Views -Filter *.ps1xml | ForEach-Object {
    ([xml] [IO.File]::ReadAllText($_.FullName)).Configuration.ViewDefinitions.InnerXml
}
Set-Content -LiteralPath $Module/Timetabling.Format.ps1xml "<Configuration><ViewDefinitions>$views</ViewDefinitions></Configuration>"

# Packs the built module. The folder then serves as a repository for Install-PSResource.
param(
    [Parameter(Mandatory)] [string] $Module,
    [Parameter(Mandatory)] [string] $Folder
)

$null = New-Item -ItemType Directory $Folder -Force
Get-ChildItem -LiteralPath $Folder -Filter Timetabling.*.nupkg | Remove-Item
"Packed $(Compress-PSResource -Path $Module -DestinationPath $Folder -PassThru)"

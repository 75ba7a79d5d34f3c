# Rewrites each project's PublicAPI.Shipped.txt with what the analyzer reports as missing from an empty one.
$root = Split-Path $PSScriptRoot
$header = '#nullable enable'
$projects = Get-ChildItem -LiteralPath $root/src -Directory

foreach ($project in $projects) {
    'Shipped', 'Unshipped' | ForEach-Object { Set-Content -LiteralPath "$project/PublicAPI.$_.txt" $header }
}

# The log's path is relative, so each project writes its own.
$output = dotnet build $root/src/Timetabling.PowerShell --no-incremental -p:Lint=true -p:TreatWarningsAsErrors=false -p:ErrorLog=api.sarif
if ($LASTEXITCODE) { throw $output -join [Environment]::NewLine }

foreach ($project in $projects) {
    $findings = (Get-Content -LiteralPath $project/api.sarif -Raw | ConvertFrom-Json).runs.results
    $symbols = [Collections.Generic.SortedSet[string]]::new([StringComparer]::Ordinal)
    $findings.Where({ $_.ruleId -eq 'RS0016' }).ForEach({ $null = $symbols.Add($_.properties.customProperties.APIName) })
    Set-Content -LiteralPath $project/PublicAPI.Shipped.txt ($header, $symbols | Write-Output)
    Remove-Item -LiteralPath $project/api.sarif
}

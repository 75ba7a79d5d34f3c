# Adds up the results of xunit and Pester, if any tests ran.
param([Parameter(Mandatory)] [string] $Results)

if (-not (Test-Path -LiteralPath $Results)) { return }

$suites = foreach ($file in Get-ChildItem -LiteralPath $Results -File) {
    $text = Get-Content -LiteralPath $file.FullName -Raw
    switch ($file.Extension) {
        .json { ConvertFrom-Json $text }
        .trx {
            $counts = ([xml] $text).TestRun.ResultSummary.Counters
            [pscustomobject] @{ Passed = $counts.passed; Failed = $counts.failed; Skipped = $counts.total - $counts.executed }
        }
    }
}
if ($suites) { '{0} passed, {1} failed, {2} skipped' -f ($suites | Measure-Object Passed, Failed, Skipped -Sum).Sum }

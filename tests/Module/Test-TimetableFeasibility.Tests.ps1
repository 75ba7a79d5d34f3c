BeforeAll {
    . $PSScriptRoot/Setup.ps1
    $good = New-TimetableInstance 20 -AsTimetable
    $broken = ConvertFrom-Csv @'
Lecture,Day,Start,End,Room
A,Mon,08:00,09:00,R1
B,Mon,08:00,09:00,R1
'@ | Import-Timetable
}

Describe 'Test-TimetableFeasibility' {
    It 'gives a plain Boolean for each timetable' {
        $answers = $good, $broken | Test-TimetableFeasibility
        $answers | Should -BeOfType bool
        $answers | Should -Be $true, $false
    }

    It 'reports the violations and the rules that a table gave no data for' {
        $report = $broken | Test-TimetableFeasibility -Detailed
        $report.IsFeasible | Should -BeFalse
        $report.Violations.Kind | Should -Be RoomClash
        $report.UncheckedRules | Should -Contain ProfessorClash
        $report | Out-String -Width 200 | Should -Match '1 RoomClash'
    }

    It 'leaves no rule unchecked when there is an instance' {
        $report = $good | Test-TimetableFeasibility -Detailed
        $report.IsFeasible | Should -BeTrue
        $report.UncheckedRules | Should -BeNullOrEmpty
    }

    It 'checks against another instance by id' {
        $timetable = New-TinyInstance '{ "id": "A", "duration": 1, "pin": { "start": "08:00" } }' | Invoke-TimetableSolve
        $changed = New-TinyInstance '{ "id": "B", "duration": 1 }, { "id": "A", "duration": 1, "unavailable": [{ "to": "09:00" }] }'
        $violations = ($timetable | Test-TimetableFeasibility -Instance $changed -Detailed).Violations
        $violations.ForEach({ "$($_.Kind) $($_.Lectures)" }) | Sort-Object | Should -Be 'Unavailable A', 'Unplaced B'
    }

    It 'passes only feasible timetables on, and writes an error for each other' {
        $broken, $good | Test-TimetableFeasibility -PassThru -ErrorVariable failure 2> $null | Should -Be $good
        $failure.FullyQualifiedErrorId | Should -BeLike 'TimetableNotFeasible,*'
        $failure.TargetObject | Should -Be $broken
        "$failure".Contains($broken.Violations[0].Message) | Should -BeTrue
    }
}

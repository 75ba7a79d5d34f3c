BeforeAll {
    . $PSScriptRoot/Setup.ps1
    $published = Import-TimetableInstance $SpringPath | Invoke-TimetableSolve -FeasibleOnly -Threads 1
    $moved = $published | Move-TimetableLecture CAL-T1 -Day Fri -Start 16:00 -WarningAction Ignore
}

Describe 'Compare-Timetable' {
    It 'gives nothing for the same timetable' {
        Compare-Timetable $published $published | Should -BeNullOrEmpty
    }

    It 'gives a flat row that says from where to where' {
        $row = Compare-Timetable $published $moved | ConvertTo-Csv | ConvertFrom-Csv

        $row.Change, $row.Lecture, $row.FromDay, $row.FromStart, $row.ToDay, $row.ToEnd, $row.Professors, $row.Curricula |
            Should -Be 'Moved', 'CAL-T1', 'Mon', '09:00', 'Fri', '18:00', 'P2', 'CS-1A;CS-1B;PH-1A'
    }

    It 'takes the later timetable from the pipeline, and lists who must be told' {
        ($moved | Compare-Timetable $published -ByOwner).Owner | Should -Be 'P2', 'CS-1A', 'CS-1B', 'PH-1A'
    }

    It 'tells the absent professor in the example of a repair' {
        $changes = & $RepositoryRoot/examples/Repair-Absence.ps1 -Destination $TestDrive/repair

        $changes.Professors | Should -Contain 'P1'
        (Import-Csv $TestDrive/repair/notices.csv).Owner | Should -Contain 'P1'
        (Import-Timetable $TestDrive/repair/timetable.json).IsFeasible | Should -BeTrue
    }
}

BeforeAll {
    . $PSScriptRoot/Setup.ps1
    $timetable = Import-TimetableInstance $SpringPath | Invoke-TimetableSolve -FeasibleOnly -Threads 1
}

Describe 'Measure-Timetable' {
    It 'splits the cost by goal and by owner, and has a row for each room' {
        $measurement = $timetable | Measure-Timetable

        $measurement.Cost | Should -Be $timetable.Cost
        ($measurement.Goals | Measure-Object Cost -Sum).Sum | Should -Be $timetable.Cost
        ($measurement.Owners | Measure-Object Cost -Sum).Sum | Should -Be $timetable.Cost
        $measurement.Rooms.Room | Should -Be $timetable.Instance.Rooms.Id
    }

    It 'shows the dearest goal and the worst-served class by default' {
        $measurement = $timetable | Measure-Timetable

        $measurement | Out-String | Should -BeLike "*$($measurement.Goals[0])*$($measurement.WorstCurricula[0])*"
    }

    It 'warns that a timetable which is not feasible may look too good' {
        $broken = $timetable | Move-TimetableLecture ALG-T1 -Day Fri -WarningAction Ignore

        $broken | Measure-Timetable -WarningVariable warnings -WarningAction SilentlyContinue | Should -Not -BeNullOrEmpty
        $warnings | Should -BeLike '*not feasible*'
    }
}

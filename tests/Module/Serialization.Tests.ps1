BeforeAll {
    . $PSScriptRoot/Setup.ps1
    $instance = Import-TimetableInstance $SpringPath
    $decomposition = $instance | Split-Instance -Size 1
    $timetable = $instance | Invoke-TimetableSolve
    $sent = $instance, $decomposition, $timetable

    function Assert-Whole([object[]] $Received) {
        $Received.ForEach({ $_.GetType().Name }) | Should -Be Instance, Decomposition, Timetable
        $Received[0], $Received[1].Instance, $Received[2] | ConvertTo-FileText |
            Should -BeExactly ($instance, $instance, $timetable | ConvertTo-FileText)
        $Received[1].Increments.Equals($decomposition.Increments) | Should -BeTrue
        $Received[2].Statistics | Should -Be $timetable.Statistics
    }
}

Describe 'Instances, decompositions and timetables' {
    It 'cross Export-Clixml whole' {
        $sent | Export-Clixml $TestDrive/all.xml
        Assert-Whole (Import-Clixml $TestDrive/all.xml)
    }

    It 'cross whole inside another object' {
        [pscustomobject] @{ Inner = @{ All = $sent } } | Export-Clixml $TestDrive/nested.xml -Depth 4
        Assert-Whole (Import-Clixml $TestDrive/nested.xml).Inner.All
    }

    It 'cross a job whole, and bind there although they arrive before the module' {
        $results = Start-Job {
            $instance, $decomposition, $timetable = $using:sent
            Import-Module $using:ModulePath
            $instance, $decomposition, $timetable
            $instance, $decomposition | Invoke-TimetableSolve -Baseline $timetable
            $timetable | Test-TimetableFeasibility -Detailed
        } | Receive-Job -Wait -AutoRemoveJob -ErrorAction Stop
        Assert-Whole $results[0..2]
        $results[3..5].IsFeasible | Should -Be $true, $true, $true
        $results[4].Assignments.Equals($timetable.Assignments) | Should -BeTrue
    }

    It 'serve several runspaces at once' {
        $results = 1..3 | ForEach-Object -Parallel {
            Import-Module $using:ModulePath
            $using:decomposition | Invoke-TimetableSolve -Seed $_ -Threads 1
        } | Sort-Object { $_.Statistics.Seed }
        $results.Statistics.Seed | Should -Be 1, 2, 3
        $results[2].Assignments.Equals(($decomposition | Invoke-TimetableSolve -Seed 3 -Threads 1).Assignments) | Should -BeTrue
    }

    It 'keep the reasons of an impossible timetable' {
        $impossible = New-TinyInstance '{ "id": "A", "duration": 2 }, { "id": "B", "duration": 1 }' | Invoke-TimetableSolve 3> $null
        $impossible | Export-Clixml $TestDrive/impossible.xml
        $copy = Import-Clixml $TestDrive/impossible.xml
        $copy.Status | Should -Be Impossible
        $copy.Reasons.Equals($impossible.Reasons) | Should -BeTrue
    }

    It 'keep their packed state out of ordinary output' {
        $timetable | Select-Object * | Get-Member | ForEach-Object Name | Should -Not -Contain PackedState
        $timetable | ConvertTo-Json -Depth 1 3> $null | Should -Not -Match PackedState
    }
}

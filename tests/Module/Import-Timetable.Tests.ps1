BeforeAll {
    . $PSScriptRoot/Setup.ps1
    $examples = "$RepositoryRoot/examples"
    $instance = Import-TimetableInstance $SpringPath
    $timetable = Import-Timetable $examples/spring-timetable.csv -Instance $instance
}

Describe 'Import-Timetable' {
    It 'reads our .<_> back, with the instance and without' -ForEach 'json', 'csv', 'xlsx' {
        $file = $timetable | Export-Timetable $TestDrive/spring.$_
        ($file | Import-Timetable -Instance $instance).Assignments | Should -Be $timetable.Assignments
        $alone = Import-Timetable $file -WarningAction Stop
        $alone.IsFeasible | Should -BeTrue
        $alone.Assignments.End | Should -Be $timetable.Assignments.End
    }

    It 'reads its own assignments from the pipeline' {
        $report = $timetable.Assignments | Where-Object Lecture -NE 'DB-T1' | Import-Timetable -Instance $instance |
            Test-TimetableFeasibility -Detailed
        "$($report.Violations.Kind) $($report.Violations.Lectures)" | Should -Be 'Unplaced DB-T1'
    }

    It 'checks rows with their own headers, and says which rules it could not' {
        $rows = 'Tag,Von,Bis,Raum', 'Di,9.00,10.30,H1', 'Dienstag,10.15,11.45,H1' | ConvertFrom-Csv
        $report = $rows | Import-Timetable -ColumnMap @{ Day = 'Tag'; Start = 'Von'; End = 'Bis'; Room = 'Raum' } |
            Test-TimetableFeasibility -Detailed
        "$($report.Violations.Kind) $($report.Violations.SourceRows)" | Should -Be 'RoomClash 2;3'
        $report.UncheckedRules | Should -Contain 'ProfessorClash'
        $report.UncheckedRules | Should -Not -Contain 'RoomClash'
    }
}

Describe 'The example that gates publishing' {
    It 'ends with <Code> for <Case>' -ForEach @(
        @{ Case = 'a feasible timetable'; Start = '11:00'; Code = 0 }
        @{ Case = 'a clash'; Start = '10:00'; Code = 1 }
        @{ Case = 'a time that cannot be read'; Start = 'soon'; Code = 2 }
    ) {
        (Get-Content $examples/spring-timetable.csv) -replace 'ALG-T1,Mon,11:00', "ALG-T1,Mon,$Start" | Set-Content $TestDrive/edited.csv
        $null = & $examples/Test-BeforePublishing.ps1 -Path $TestDrive/edited.csv -Report $TestDrive/report$Code.csv 3>&1
        $LASTEXITCODE | Should -Be $Code
        Test-Path $TestDrive/report$Code.csv | Should -Be ($Code -eq 1)
    }
}

Describe 'The example that reshapes an export' {
    It 'finds the two clashes of its sample, and points out the repeated row' {
        $warning, $violations = & $examples/Find-RoomClash.ps1 3>&1
        "$warning" | Should -BeLike '*identical: 4 and 5*'
        $violations.SourceRows | Should -Be '2;6', '4;5'
    }

    It 'finds the <Count> clashes of <Name>' -ForEach @{ Name = 'taguspark-1.txt'; Count = 7 }, @{ Name = 'taguspark-2.txt'; Count = 13 } {
        & $examples/Find-RoomClash.ps1 (Get-SharedPath data/existing/$Name) 3>$null | Should -HaveCount $Count
    }
}

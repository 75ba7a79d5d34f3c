BeforeAll {
    . $PSScriptRoot/Setup.ps1
    $instance = New-TimetableInstance 200
}

Describe 'Split-Instance' {
    It 'puts each curriculum and lecture in one increment, with <Name>' -ForEach @(
        @{ Name = 'no parameter'; Parameters = @{} }
        @{ Name = '-Size'; Parameters = @{ Size = 3; Order = 'Cluster' } }
        @{ Name = '-Percent'; Parameters = @{ Percent = 12.5; Order = 'Random' } }
        @{ Name = '-MaxViolations'; Parameters = @{ MaxViolations = 5 } }
    ) {
        $increments = ($instance | Split-Instance @Parameters).Increments
        $increments.Curricula | Sort-Object | Should -Be ($instance.Curricula.Id | Sort-Object)
        $increments.NewLectures | Sort-Object | Should -Be ($instance.Lectures.Id | Sort-Object)
    }

    It 'sizes the increments' {
        (Split-Instance $instance -Size 3).Increments[0].Curricula.Count | Should -Be 3
        (Split-Instance $instance -Percent 50).Increments.Count | Should -Be 2
    }

    It 'shuffles by the seed' {
        $first, $again, $other = 1, 1, 2 | ForEach-Object { "$((Split-Instance $instance -Order Random -Seed $_).Increments.Curricula)" }
        $again | Should -Be $first
        $other | Should -Not -Be $first
    }

    It 'refuses two sizes' {
        { $instance | Split-Instance -Size 3 -Percent 10 } | Should -Throw '-Size and -Percent*' -ErrorId 'InvalidArgument,*'
    }
}

BeforeAll { . $PSScriptRoot/Setup.ps1 }

Describe 'New-TimetableInstance' {
    It 'makes the number of lectures asked for' {
        $instance = New-TimetableInstance 57 -Name Autumn
        $instance.Lectures.Count | Should -Be 57
        $instance.Name | Should -Be Autumn
    }

    It 'gives the feasible timetable that it was built around' {
        (New-TimetableInstance 80 -AsTimetable).Status | Should -Be Feasible
    }

    It 'follows the seed' {
        $first, $again, $other = 1, 1, 2 | ForEach-Object { New-TimetableInstance 80 -Seed $_ -AsTimetable }
        $first.Assignments.Equals($again.Assignments) | Should -BeTrue
        $first.Assignments.Equals($other.Assignments) | Should -BeFalse
    }

    It 'needs fewer rooms when they are used more' {
        (New-TimetableInstance 400 -RoomUsePercent 70).Rooms.Count | Should -BeLessThan (New-TimetableInstance 400).Rooms.Count
    }
}

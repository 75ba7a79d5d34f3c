BeforeAll {
    . $PSScriptRoot/Setup.ps1
    $instance = Import-TimetableInstance $SpringPath
    $json = $instance | Export-TimetableInstance $TestDrive/original.json | Get-Content -Raw
}

Describe 'Export-TimetableInstance' {
    It 'loses nothing on the way through <_>' -ForEach 'spring.xlsx', 'spring' {
        $copy = $instance | Export-TimetableInstance $TestDrive/$_ | Import-TimetableInstance
        $copy | Export-TimetableInstance $TestDrive/copy.json -Force | Get-Content -Raw | Should -BeExactly $json
    }

    It 'replaces <_> only with -Force' -ForEach 'kept.json', 'kept' {
        $path = "$TestDrive/$_"
        $null = $instance | Export-TimetableInstance $path
        { New-TimetableInstance 10 | Export-TimetableInstance $path -ErrorAction Stop } | Should -Throw '*-Force*'
        (Import-TimetableInstance $path).Lectures.Count | Should -Be 11
        (New-TimetableInstance 10 | Export-TimetableInstance $path -Force | Import-TimetableInstance).Lectures.Count | Should -Be 10
    }

    It 'writes nothing with -WhatIf' {
        $instance | Export-TimetableInstance $TestDrive/planned -WhatIf
        "$TestDrive/planned" | Should -Not -Exist
    }

    It 'does not let a second instance replace the first' {
        { $instance, $instance | Export-TimetableInstance $TestDrive/two.json -Force } | Should -Throw '*holds one instance*'
    }

    It 'refuses a format that it does not write' {
        { $instance | Export-TimetableInstance $TestDrive/spring.csv -ErrorAction Stop } | Should -Throw '*a folder for CSV files*'
    }
}

BeforeAll {
    . $PSScriptRoot/Setup.ps1
    'a', 'b', 'c [draft]' | ForEach-Object { New-TimetableInstance 20 -Name $_ | Export-TimetableInstance "$TestDrive/$_.json" }
    Set-Content $TestDrive/bad.json '{'
    Push-Location $TestDrive
}

AfterAll { Pop-Location }

Describe 'A path' {
    It 'is relative to the location, or on a PowerShell drive' {
        (Import-TimetableInstance a.json, TestDrive:/b.json).Name | Should -Be a, b
    }

    It 'may have wildcards, but a file of that very name comes first' {
        (Import-TimetableInstance '[ab].json', 'c [draft].json').Name | Should -Be a, b, 'c [draft]'
    }

    It 'is not blamed for what fails further down the pipeline' {
        filter Stop-Here { throw [IO.IOException]::new('downstream') }
        { Import-TimetableInstance a.json | Stop-Here } | Should -Throw downstream
    }

    It '<Path> gives the error <Id>, and the next path is still read' -ForEach @(
        @{ Path = 'none.json'; Id = 'PathNotFound'; Category = 'ObjectNotFound' }
        @{ Path = 'none*.json'; Id = 'PathNotFound'; Category = 'ObjectNotFound' }
        @{ Path = 'none/*.json'; Id = 'PathNotFound'; Category = 'ObjectNotFound' }
        @{ Path = 'Nowhere:/a.json'; Id = 'PathNotFound'; Category = 'ObjectNotFound' }
        @{ Path = 'c [draft.json'; Id = 'PathNotFound'; Category = 'ObjectNotFound' }
        @{ Path = 'Env:/PATH'; Id = 'InvalidInput'; Category = 'InvalidData' }
        @{ Path = 'bad.json'; Id = 'InvalidInput'; Category = 'InvalidData' }
    ) {
        $failure, $next = Import-TimetableInstance $Path, a.json 2>&1
        $failure.FullyQualifiedErrorId | Should -BeLike "$Id,*"
        $failure.CategoryInfo.Category | Should -Be $Category
        $failure.TargetObject.EndsWith($Path) | Should -BeTrue
        $next.Name | Should -Be a
    }
}

BeforeDiscovery {
    . $PSScriptRoot/Setup.ps1
    $cmdlets = (Get-Command -Module Timetabling).ForEach({ @{ Name = $_.Name } })
}

BeforeAll {
    . $PSScriptRoot/Setup.ps1

    # What the examples take for granted: these files, $instance and $timetable.
    $files = New-Item -ItemType Directory $TestDrive/files
    $instance = Import-TimetableInstance $SpringPath
    $timetable = $instance | Invoke-TimetableSolve
    Copy-Item $SpringPath $files
    $instance | Export-TimetableInstance $files/spring.xlsx
    'json', 'csv' | ForEach-Object { $timetable | Export-Timetable "$files/published.$_" }
    $about = Get-Help about_Timetabling | Out-String -Width 200
}

Describe 'The help of <Name>' -ForEach $cmdlets {
    BeforeAll { $help = Get-Help $Name -Full }

    It 'describes the cmdlet, and about_Timetabling lists it' {
        $help.Description.Text | Should -Not -BeNullOrEmpty
        $help.Synopsis | Should -BeLike '*.'
        $about | Should -Match "(?m)^ +$Name  "
    }

    It 'describes each parameter, and no other' {
        $parameters = (Get-Command $Name).Parameters.Keys.Where({ $_ -notin [Management.Automation.Cmdlet]::CommonParameters })
        $help.Parameters.Parameter.Where({ $_.Description.Text }).Name | Sort-Object | Should -Be ($parameters | Sort-Object)
        $headings = (Select-String '^### -(\w+)' $RepositoryRoot/docs/cmdlets/$Name.md).Matches.ForEach({ $_.Groups[1].Value })
        $headings.Where({ $_ -notin $parameters }) | Should -BeNullOrEmpty
    }

    It 'has examples that run' {
        $help.Examples.Example | Should -Not -BeNullOrEmpty
        foreach ($example in $help.Examples.Example) {
            Push-Location (Copy-Item $files "$TestDrive/$(New-Guid)" -Recurse -PassThru)[0].FullName
            try { $output = & ([scriptblock]::Create($example.Code)) *>&1 } finally { Pop-Location }
            $output | Where-Object { $_ -is [Management.Automation.ErrorRecord] } | Should -BeNullOrEmpty -Because $example.Title
        }
    }
}

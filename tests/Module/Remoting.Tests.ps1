BeforeDiscovery {
    $hasSsh = -not $IsWindows -and (Test-Path /usr/sbin/sshd) -and (Get-Command ssh -ErrorAction Ignore)
}

Describe 'Remoting over SSH' -Skip:(-not $hasSsh) {
    BeforeAll {
        . $PSScriptRoot/Setup.ps1

        $probe = [Net.Sockets.TcpListener]::new([ipaddress]::Loopback, 0)
        $probe.Start()
        $port = $probe.LocalEndpoint.Port
        $probe.Stop()

        'host', 'user' | ForEach-Object { ssh-keygen -q -t ed25519 -N '' -f "$TestDrive/$_" }
        Set-Content $TestDrive/known_hosts "[127.0.0.1]:$port $(Get-Content $TestDrive/host.pub)"
        Set-Content $TestDrive/sshd_config @(
            "ListenAddress 127.0.0.1:$port"
            "HostKey $TestDrive/host"
            "AuthorizedKeysFile $TestDrive/user.pub"
            "PidFile $TestDrive/sshd.pid"
            'StrictModes no'
            'AuthenticationMethods publickey'
            "Subsystem powershell $((Get-PwshCommand) -replace '.+', '"$0"') -NoLogo -SSHServerMode"
        )

        # Run by root, sshd insists on this folder, which only its service makes.
        if ($IsLinux -and [Environment]::IsPrivilegedProcess) { $null = New-Item -ItemType Directory /run/sshd -Force }
        $sshd = [Diagnostics.Process]::Start('/usr/sbin/sshd', [string[]] ('-D', '-f', "$TestDrive/sshd_config", '-E', "$TestDrive/log"))
        Wait-Until { $sshd.HasExited -or (Test-Path $TestDrive/sshd.pid) }
        if ($sshd.HasExited) { throw (Get-Content $TestDrive/log -Raw) }

        $options = @{ UserKnownHostsFile = "$TestDrive/known_hosts"; BatchMode = 'yes'; IdentitiesOnly = 'yes' }
        $sessions = New-PSSession -HostName 127.0.0.1, 127.0.0.1 -Port $port -KeyFilePath $TestDrive/user -Options $options
        Invoke-Command $sessions { $env:PSModulePath += ":$(Split-Path $using:ModulePath)" }
    }

    AfterAll {
        if ($sessions) { Remove-PSSession $sessions }
        ${sshd}?.Kill()
    }

    It 'spreads seeds over the sessions and keeps the best timetable' {
        $runs = & $RepositoryRoot/examples/Find-BestSeed.ps1 -Session $sessions -Seed 1, 2, 3 -Destination $TestDrive/best.json

        $runs.Seed | Sort-Object | Should -Be 1, 2, 3
        Invoke-Command $sessions { [bool] (Get-Module Timetabling) } | Should -Be $true, $true
        $best = Import-Timetable $TestDrive/best.json
        $best.Status | Should -Be Feasible
        $best.Cost | Should -Be ($runs.Cost | Measure-Object -Minimum).Minimum
    }

    It 'carries a timetable there and back whole' {
        $timetable = New-TimetableInstance 300 -AsTimetable
        $returned = Invoke-Command $sessions[0] { $using:timetable | Test-TimetableFeasibility -PassThru }
        $returned.Assignments.Equals($timetable.Assignments) | Should -BeTrue
        $returned | ConvertTo-FileText | Should -BeExactly ($timetable | ConvertTo-FileText)
    }

    It 'shows every property of what comes back' {
        $timetable = New-TimetableInstance 20 -AsTimetable
        $sent = $timetable, $timetable.Instance, ($timetable.Instance | Split-Instance)
        $returned = $sent | Invoke-Command $sessions[0] { $input }
        foreach ($i in 0..2) {
            foreach ($property in $sent[$i].PSObject.Properties) {
                "$($returned[$i].($property.Name))" | Should -BeExactly "$($property.Value)" -Because $property.Name
            }
        }
    }
}

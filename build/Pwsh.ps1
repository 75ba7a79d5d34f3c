# The command line that starts this same PowerShell. As a .NET tool it is "dotnet pwsh.dll", and has no program of its own.
function Get-PwshCommand {
    [Environment]::ProcessPath
    if ([IO.Path]::GetFileNameWithoutExtension([Environment]::ProcessPath) -eq 'dotnet') { Join-Path $PSHOME pwsh.dll }
    '-NoProfile'
    '-NonInteractive'
}

# Runs a new PowerShell with the given arguments, and waits for it.
function Invoke-Pwsh {
    $program, $arguments = Get-PwshCommand
    & $program @arguments @args
}

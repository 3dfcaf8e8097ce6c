# Dot-sourced by every test file: imports the staged module and defines what the tests share.
$ModulePath = Convert-Path "$PSScriptRoot/../../out/Lorax/Lorax.psd1"
Import-Module $ModulePath

# The command that starts this same PowerShell. Under `dotnet pwsh` the process is dotnet, not pwsh.
$PowerShellCommand = @((Get-Process -Id $PID).Path)
if ((Split-Path $PowerShellCommand[0] -Leaf) -like 'dotnet*') { $PowerShellCommand += Join-Path $PSHOME pwsh.dll }

# No test touches the network, and neither should the PowerShells that tests start.
$env:POWERSHELL_TELEMETRY_OPTOUT = '1'
$env:POWERSHELL_UPDATECHECK = 'Off'

# Quotes by the Windows rules, which .NET follows everywhere. Windows PowerShell cannot pass arguments as a list.
function Format-ProcessArgument([string] $Argument) {
    '"' + ($Argument -replace '(\\*)"', '$1$1\"' -replace '(\\+)\z', '$1$1') + '"'
}

function Invoke-ChildPowerShell {
    param([string[]] $ArgumentList, [string] $WorkingDirectory = $TestDrive, [hashtable] $Environment = @{})

    $start = [Diagnostics.ProcessStartInfo]@{
        FileName = $PowerShellCommand[0]; WorkingDirectory = $WorkingDirectory; UseShellExecute = $false
        RedirectStandardInput = $true; RedirectStandardOutput = $true; RedirectStandardError = $true
    }
    $all = @($PowerShellCommand | Select-Object -Skip 1) + '-NoProfile' + $ArgumentList
    $start.Arguments = ($all | ForEach-Object { Format-ProcessArgument $_ }) -join ' '
    foreach ($name in $Environment.Keys) { $start.Environment[$name] = $Environment[$name] }
    $process = [Diagnostics.Process]::Start($start)
    $process.StandardInput.Close()
    $errors = $process.StandardError.ReadToEndAsync()
    $output = $process.StandardOutput.ReadToEnd()
    $process.WaitForExit()
    [pscustomobject]@{ Output = $output; Error = $errors.Result; ExitCode = $process.ExitCode }
}

# Real repositories, with the user's own git settings blanked.
$env:GIT_CONFIG_NOSYSTEM = '1'
$env:GIT_CONFIG_GLOBAL = Join-Path ([IO.Path]::GetTempPath()) 'lorax-no-such-gitconfig'

function Invoke-Git([string] $Repository, [string[]] $ArgumentList) {
    git -C $Repository -c user.name=Tester -c user.email=tester@example.org @ArgumentList
    if ($LASTEXITCODE -ne 0) { throw "git $ArgumentList failed with $LASTEXITCODE" }
}

function New-TestRepository([string] $Remote = 'https://github.com/acme/widget.git') {
    $path = (New-Item (Join-Path $TestDrive ([IO.Path]::GetRandomFileName())) -ItemType Directory).FullName
    Invoke-Git $path 'init', '--quiet', '--initial-branch=main'
    if ($Remote) { Invoke-Git $path 'remote', 'add', 'origin', $Remote }
    $path
}

# Commits a change to one file and returns the hash.
function Add-TestCommit {
    param(
        [string] $Repository,
        [string] $Message,
        [string] $File = 'src/app.c',
        [string] $Tag,
        [string] $Date = '2024-03-01T12:00:00+00:00'
    )

    $null = New-Item (Join-Path $Repository $File) -Force -Value ([guid]::NewGuid().ToString())
    $messageFile = Join-Path $Repository '.git/TEST_MESSAGE'
    [IO.File]::WriteAllText($messageFile, $Message)
    $env:GIT_AUTHOR_DATE = $env:GIT_COMMITTER_DATE = $Date
    Invoke-Git $Repository 'add', '--', $File
    Invoke-Git $Repository 'commit', '--quiet', '--allow-empty-message', '--cleanup=verbatim', "--file=$messageFile"
    if ($Tag) { Invoke-Git $Repository 'tag', $Tag }
    Invoke-Git $Repository 'rev-parse', 'HEAD'
}

# Times whole processes, Lorax in turn with its peers, and prints a Markdown table. See docs/performance.md.
param([string[]] $Path, [string[]] $Commits, [int] $Runs = 5, [int] $TimeLimit = 240, [switch] $NoPeers)

$root = Convert-Path "$PSScriptRoot/../.."
$scripts = "$root/benchmarks/process"
$scratch = (New-Item "$root/out/benchmark" -ItemType Directory -Force).FullName
$output = Join-Path $scratch output.md

# This same PowerShell, without the launcher that `dotnet pwsh` puts before it.
$powerShell = @([Environment]::ProcessPath)
if ((Split-Path $powerShell[0] -Leaf) -like 'dotnet*') { $powerShell += Join-Path $PSHOME pwsh.dll }
$powerShell += '-NoProfile', '-File'

function Get-Peer {
    if (-not (Get-Command npm -ErrorAction Ignore)) {
        return Write-Warning 'git-cliff and conventional-changelog are left out: they need npm.'
    }
    $packages = 'git-cliff@2.14.2', 'conventional-changelog-cli@5.0.0'
    npm install --prefix $scratch --silent --no-audit --no-fund --ignore-scripts $packages | Out-Host

    # This is the program itself, not its Node launcher.
    $cliff = (Get-Item "$scratch/node_modules/git-cliff-*/bin/git-cliff*")[0].FullName
    @{
        Name = 'git-cliff 2.14.2'
        Command = $cliff, '--offline', '-c', 'keepachangelog', '-o', $output
        Output = $output
    }
    $cli = "$scratch/node_modules/conventional-changelog-cli/cli.js"
    @{
        Name = 'conventional-changelog-cli 5.0.0'
        Command = 'node', $cli, '-p', 'angular', '-r', '0', '-o', $output
        Output = $output
    }
}

function Get-Median([double[]] $Number) {
    $sorted = $Number | Sort-Object
    ($sorted[[Math]::Floor(($Number.Count - 1) / 2)] + $sorted[[Math]::Floor($Number.Count / 2)]) / 2
}

function Format-Invariant([string] $Format, [object[]] $Value) {
    [string]::Format([cultureinfo]::InvariantCulture, $Format, $Value)
}

function Format-Result([psobject] $Result, [psobject] $Baseline) {
    if ($Result.Failure) { return "$($Result.Failure) | | |" }
    $median = Get-Median $Result.Seconds
    $range = $Result.Seconds | Measure-Object -Minimum -Maximum
    $ratio = $Baseline.Failure ? '' : $median / (Get-Median $Baseline.Seconds)
    $figures = $median, $range.Minimum, $range.Maximum, $ratio, $Result.Megabytes
    Format-Invariant '{0:0.00} | {1:0.00} to {2:0.00} | {3:0.00} | {4:#}' $figures
}

# Each row's ratio is to the first row of its group.
function Measure-Work([string] $Work, [string] $Folder, [int] $Count, [hashtable[]] $Program) {
    $options = @{ WorkingDirectory = $Folder; Scratch = $scratch; Runs = $Count; TimeLimit = $TimeLimit }
    $results = & "$scripts/Measure-Program.ps1" -Program $Program @options
    foreach ($result in $results) {
        "| $Work | $($result.Name) | $(Format-Result $result $results[0]) |"
        $Work = ''
    }
}

function Measure-OpenSession([string] $Name, [string] $Repository, [string[]] $Option) {
    $program, $arguments = $powerShell
    [double[]] $seconds = & $program $arguments "$scripts/Measure-OpenSession.ps1" $Repository $output $Runs $Option
    $range = $seconds | Measure-Object -Minimum -Maximum
    $figures = (Get-Median $seconds), $range.Minimum, $range.Maximum
    "| | $Name | $(Format-Invariant '{0:0.00} | {1:0.00} to {2:0.00}' $figures) | | |"
}

# A list typed in another shell arrives as one string.
$repositories = @(
    if ($Path) { Convert-Path $Path }
    foreach ($size in [int[]]($Commits -split ',' -ne '')) {
        $generated = Join-Path $scratch "generated-$size"
        if (-not (Test-Path $generated)) { & "$scripts/New-History.ps1" -Path $generated -Commits $size }
        $generated
    }
)
$peers = @(if ($repositories -and -not $NoPeers) { Get-Peer })

$runtime = [Runtime.InteropServices.RuntimeInformation]
$machine = "$($runtime::OSDescription), $([Environment]::ProcessorCount) $($runtime::ProcessArchitecture) cores"
$method = "Medians of $Runs runs ($(5 * $Runs) for start-up)"
"PowerShell $($PSVersionTable.PSVersion), $machine, $(git --version). $method."
''
'| Work | Program | Seconds | Range | Ratio | Peak MB |'
'|---|---|--:|--:|--:|--:|'
$typed = -split '-v --jobs 4 --url=http://localhost:80/a -n5 --no-color --tag 1.10 in.txt -- -x y'
Measure-Work 'Start-up' $scratch (5 * $Runs) @(
    @{ Name = 'An empty script'; Command = $powerShell + "$scripts/empty.ps1" + $typed }
    @{ Name = 'Import Lorax, parse 12 arguments'; Command = $powerShell + "$scripts/arguments.ps1" + $typed }
)
foreach ($repository in $repositories) {
    $count = [int](git -C $repository rev-list --count HEAD)
    $work = Format-Invariant '{0}, {1:N0} commits' @((Split-Path $repository -Leaf), $count)
    Measure-Work $work $repository $Runs @(
        @{
            Name = 'Lorax, all commits'
            Command = $powerShell + "$scripts/changelog.ps1", $output, '-All'
            Output = $output
        }
        @{
            Name = 'Lorax, notes for all commits'
            Command = $powerShell + "$scripts/changelog.ps1", $output, '-All', '-Notes'
            Output = $output
        }
        @{
            Name = 'Lorax, since the last tag'
            Command = $powerShell + "$scripts/changelog.ps1", "$output.recent"
            Output = "$output.recent"
            # With HEAD on a tag this rightly writes nothing.
            MayWriteNothing = $true
        }
        @{
            Name = '`git log --name-only --no-renames`'
            Command = 'git', 'log', '--name-only', '--no-renames', "--output=$output"
            Output = $output
        }
        $peers
    )
    Measure-OpenSession 'Lorax, all commits, in an open PowerShell' $repository '-All'
    Measure-OpenSession 'Lorax, since the last tag, in an open PowerShell' $repository
}

#Requires -Version 7.4
<#
.SYNOPSIS
Builds the module into out/Lorax, and then runs the task: a script in tools/build. See docs/building.md.
.PARAMETER Quick
For the edit loop: no analyzers, help, precompiling or Windows PowerShell build.
.PARAMETER ApiKey
Publish: the repository's key. The default is $env:LORAX_API_KEY.
.PARAMETER Repository
Publish: a registered PowerShell repository. The default is PSGallery.
.PARAMETER Path
Benchmark: git repositories to time.
.PARAMETER Commits
Benchmark: sizes of histories to generate and time.
.PARAMETER Runs
Benchmark: how often to run each tool on each history.
.PARAMETER TimeLimit
Benchmark: the seconds after which a program is stopped.
.PARAMETER NoPeers
Benchmark: leaves out git-cliff and conventional-changelog.
#>
[CmdletBinding(PositionalBinding = $false)]
param(
    [Parameter(Position = 0)]
    [ValidateSet('Build', 'Test', 'Pack', 'Install', 'Publish', 'UpdateHelp', 'UpdateSurface', 'Benchmark')]
    [string] $Task = 'Build',
    [switch] $Quick,
    [string] $ApiKey,
    [string] $Repository,
    [Parameter(ValueFromRemainingArguments)]
    [string[]] $Path,
    [string[]] $Commits,
    [int] $Runs,
    [int] $TimeLimit,
    [switch] $NoPeers
)
$ErrorActionPreference = 'Stop'
$PSNativeCommandUseErrorActionPreference = $true

$script = Get-Command "$PSScriptRoot/tools/build/$Task.ps1"
$options = @{}
foreach ($name in $PSBoundParameters.Keys -notmatch '^(Task|Verbose|Debug)$') {
    if (-not $script.Parameters.ContainsKey($name)) { throw "The $Task task takes no -$name." }
    $options[$name] = $PSBoundParameters[$name]
}

if ($Task -ne 'Build') {
    $isForOthers = $Task -in 'Pack', 'Publish'
    & "$PSScriptRoot/tools/build/Build.ps1" -EveryPlatform:$isForOthers -NoHelp:($Task -eq 'UpdateHelp')
}
& $script @options

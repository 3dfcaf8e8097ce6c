# Runs the Pester files whose names match, against the module in out/Lorax. Windows PowerShell can run this too.
param([string[]] $Name = '*', [switch] $PassThru)

$root = Convert-Path "$PSScriptRoot/../.."

# The tests find the packages that were restored for them through this variable too.
if (-not $env:NUGET_PACKAGES) {
    $env:NUGET_PACKAGES = (dotnet nuget locals global-packages --list) -replace '^global-packages: '
}
Import-Module "$env:NUGET_PACKAGES/pester/6.2.0/tools/Pester.psd1"

$files = $Name -split ',' | ForEach-Object { Convert-Path "$root/tests/Pester/$_.Tests.ps1" }
$configuration = New-PesterConfiguration
$configuration.Run.Path = [string[]]$files
$configuration.Run.RepoRoot = $root
$configuration.Run.PassThru = $true
$configuration.TestRegistry.Enabled = $false

# The tests see PowerShell's defaults, not the build's.
$ErrorActionPreference = 'Continue'
$PSNativeCommandUseErrorActionPreference = $false
$result = Invoke-Pester -Configuration $configuration
if ($PassThru) { return $result }
if ($result.Result -ne 'Passed') { exit 1 }

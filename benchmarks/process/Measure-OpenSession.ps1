# Exports a changelog again and again in one PowerShell, and prints the seconds of each run after the first.
param([string] $Path, [string] $Output, [int] $Runs, [switch] $All)
$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/../../out/Lorax/Lorax.psd1"
foreach ($run in 0..$Runs) {
    Remove-Item $Output -ErrorAction Ignore
    $time = Measure-Command { Get-LoraxCommit $Path -All:$All 3>$null | Export-Changelog $Output 3>$null }
    if ($run -gt 0) { $time.TotalSeconds.ToString([cultureinfo]::InvariantCulture) }
}

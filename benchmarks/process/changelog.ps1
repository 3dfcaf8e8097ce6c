param([string] $Output, [switch] $All, [switch] $Notes)
$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/../../out/Lorax/Lorax.psd1"
Get-LoraxCommit -All:$All | Export-Changelog $Output -Notes:$Notes

# Brings the pages in docs/help up to date with the staged commands, and starts a page for each new command.
param([string] $Folder = "$PSScriptRoot/../../docs/help")

$module = Import-Module "$PSScriptRoot/../../out/Lorax/Lorax.psd1" -PassThru
foreach ($command in $module.ExportedCmdlets.Values) {
    & "$PSScriptRoot/Update-HelpPage.ps1" -Command $command -Path (Join-Path $Folder "$($command.Name).md")
}

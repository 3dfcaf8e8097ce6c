# Runs the examples of the pages that match against the last build, and writes what they print into those pages.
# Read the difference before you commit it: this makes any output pass, a wrong one too.
param([string[]] $Page = '*')

$ErrorActionPreference = 'Stop'
. "$PSScriptRoot/../Common.ps1"
. "$PSScriptRoot/Pages.ps1"
. "$PSScriptRoot/Sessions.ps1"

function Format-OutputBlock($Result) {
    if (-not $Result.Printed) { return '' }

    $language = 'text'
    if ($Result.Step.Output) { $language = $Result.Step.Output.Language }
    "`n`n``````$language`n$($Result.Printed)`n``````"
}

$work = Join-Path $ManualRoot 'out/examples'
if (Test-Path $work) { Remove-Item $work -Recurse -Force }
$sample = Join-Path $work 'sample'
& "$ManualRoot/docs/New-SampleRepository.ps1" $sample

$patterns = $Page -split ','
foreach ($name in Get-ManualPage) {
    if (-not $patterns.Where({ $name -like $_ })) { continue }

    $text = Read-ManualPage $name
    $results = foreach ($session in Get-ExampleStep $text | Group-Object Session) {
        Invoke-ExampleSession $session.Group $sample $ModulePath
    }

    # From the last to the first, so that the places of those still to come stay true.
    foreach ($result in $results | Where-Object { -not $_.Agrees } | Sort-Object { $_.Step.Block.Start } -Descending) {
        $step = $result.Step
        $end = [Math]::Max($step.Block.End, [int]$step.Output.End)
        $text = $text.Substring(0, $step.Block.End) + (Format-OutputBlock $result) + $text.Substring($end)
        [IO.File]::WriteAllText((Join-Path $ManualRoot $name), $text)
        "$name, line $($step.Block.Line)"
    }
}

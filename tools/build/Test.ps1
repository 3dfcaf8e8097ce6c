# Runs the linter, xunit and Pester, and closes with their joint count.
$root = Convert-Path "$PSScriptRoot/../.."
$solution = "$root/Lorax.slnx"
$report = "$root/out/unit.trx"

# The linter sees only the solution's projects.
function Assert-EveryFileLinted {
    $folders = ([xml](Get-Content $solution -Raw)).SelectNodes('//Project').Path -replace '[^/]+$'
    $missed = foreach ($file in git -C $root ls-files '*.cs') {
        if (-not $folders.Where({ $file.StartsWith($_) })) { $file }
    }
    if ($missed) { throw "No project in Lorax.slnx has these files, so nothing lints them: $($missed -join ', ')" }
}

# Starts dotnet beside this script, and keeps its output for later.
function Start-Check([string] $Name, [string[]] $ArgumentList) {
    $dotnet = (Get-Command dotnet -CommandType Application)[0].Source
    $start = [Diagnostics.ProcessStartInfo]::new($dotnet, $ArgumentList)
    $start.WorkingDirectory = $root
    $start.RedirectStandardOutput = $start.RedirectStandardError = $true
    $process = [Diagnostics.Process]::Start($start)
    $streams = $process.StandardOutput.ReadToEndAsync(), $process.StandardError.ReadToEndAsync()
    [pscustomobject]@{ Name = $Name; Process = $process; Streams = $streams }
}

Assert-EveryFileLinted
dotnet build $solution --configuration Release --verbosity quiet
Remove-Item $report -ErrorAction Ignore

# Pester keeps only one core busy, so the other two checks run at the same time.
$checks = @(
    Start-Check 'dotnet format' @('format', $solution, '--verify-no-changes', '--no-restore')
    Start-Check 'xunit' @('test', 'tests/Unit', '-c', 'Release', '--no-build', '--logger', "trx;LogFileName=$report")
)
try {
    $pester = & "$PSScriptRoot/Invoke-Pester.ps1" -PassThru
    foreach ($check in $checks) {
        while (-not $check.Process.WaitForExit(200)) { <# A short wait lets Ctrl+C through. #> }
        $check.Streams.Result.TrimEnd() -ne ''
    }
}
finally {
    $checks.Process | Where-Object HasExited -EQ $false | ForEach-Object { $_.Kill($true) }
}

$unit = ([xml](Get-Content $report -Raw)).TestRun.ResultSummary.Counters
$passed = [int]$unit.passed + $pester.PassedCount
$failed = [int]$unit.failed + $pester.FailedCount + $pester.FailedContainersCount
"$passed passed, $failed failed"

# A test file that throws during discovery fails no test, so the counts alone do not decide.
$failures = @(
    $checks | Where-Object { $_.Process.ExitCode -ne 0 } | ForEach-Object Name
    if ($pester.Result -ne 'Passed') { 'Pester' }
)
if ($failures) { throw "These checks failed: $($failures -join ', ')." }

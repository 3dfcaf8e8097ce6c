<#
.SYNOPSIS
Makes the small repository in which the manual's examples run.

.DESCRIPTION
Its commits have fixed authors and dates, so their hashes are the ones that the manual shows. It needs git 2.29 or
later. The remote's address only gives the links: nothing is fetched or pushed.

.PARAMETER Path
A folder that does not exist yet.

.EXAMPLE
./docs/New-SampleRepository.ps1 ../widget
#>
param([Parameter(Mandatory)] [string] $Path)

$ErrorActionPreference = 'Stop'
$root = (New-Item $Path -ItemType Directory).FullName

function Invoke-SampleGit {
    git -C $root @args
    if ($LASTEXITCODE -ne 0) { throw "git $args failed." }
}

# Line feeds, and no byte-order mark, keep the hashes the same on every system.
function Add-File([string] $Name, [string[]] $Line) {
    $file = New-Item (Join-Path $root $Name) -Force
    [IO.File]::WriteAllText($file.FullName, (($Line -join "`n") -replace '\r') + "`n")
    Invoke-SampleGit add --force $Name
}

function Use-Date([string] $Date) {
    $env:GIT_AUTHOR_DATE = $env:GIT_COMMITTER_DATE = "${Date}T12:00:00+00:00"
}

function Add-Commit([string] $Date, [string] $Message, [string] $File) {
    if ($File) { Add-File $File "# $Date" }
    Use-Date $Date
    Invoke-SampleGit commit --quiet --message $Message
}

function Add-Release([string] $Date, [string] $Version, [string[]] $Changelog) {
    Add-File Widget.psd1 '@{', "    ModuleVersion = '$Version'", '}'
    Add-File CHANGELOG.md (@('# Changelog') + $Changelog)
    Add-Commit $Date "chore: release $Version"
    Invoke-SampleGit tag "v$Version"
}

$first = @'

## [1.0.0] - 2026-01-12

### Added

- List your widgets
'@

$second = @'

## [1.1.0] - 2026-02-10

### Added

- Print widgets as JSON ([#9](https://github.com/acme/widget/pull/9))

### Fixed

- An empty list is no longer an error
'@

# Your own git settings must not change a hash.
$settings = @{
    'user.name' = 'Maintainer'; 'user.email' = 'maintainer@example.org'; 'core.autocrlf' = 'false'
    'core.hooksPath' = '.git/hooks'; 'commit.gpgSign' = 'false'; 'tag.gpgSign' = 'false'
}
Invoke-SampleGit init --quiet --initial-branch=main --object-format=sha1 --template=
Invoke-SampleGit remote add origin https://github.com/acme/widget.git
foreach ($name in $settings.Keys) { Invoke-SampleGit config $name $settings[$name] }

$ownDates = $env:GIT_AUTHOR_DATE, $env:GIT_COMMITTER_DATE
try {
    Add-Commit 2026-01-10 'feat(api): list widgets' src/api/List.ps1
    Add-Release 2026-01-12 1.0.0 $first

    Add-Commit 2026-01-20 'build: add a script that packs the module' tools/Pack.ps1
    Invoke-SampleGit tag tools/v0.1.0
    Add-Commit 2026-02-01 "fix(api): accept an empty list`n`nCloses #7" src/api/List.ps1
    Add-Commit 2026-02-08 'feat(cli): add --json (#9)' src/cli/Main.ps1
    Add-Release 2026-02-10 1.1.0 $second, $first

    Invoke-SampleGit checkout --quiet -b csv
    Add-Commit 2026-03-02 'feat(cli): write CSV' src/cli/Csv.ps1
    Add-Commit 2026-03-03 'test(cli): cover quoted commas' tests/Csv.Tests.ps1
    Invoke-SampleGit checkout --quiet main
    Use-Date 2026-03-04
    $message = "Merge pull request #12 from acme/csv`n`nAdd an option to export as CSV"
    Invoke-SampleGit merge --quiet --no-ff --no-log --message $message csv
    Invoke-SampleGit branch --quiet --delete csv

    Add-Commit 2026-03-05 'Fix a crash on empty input (#13)' src/cli/Main.ps1
    Add-Commit 2026-03-06 'ci: cache packages (#14)' .github/workflows/ci.yml
}
finally {
    $env:GIT_AUTHOR_DATE, $env:GIT_COMMITTER_DATE = $ownDates
}

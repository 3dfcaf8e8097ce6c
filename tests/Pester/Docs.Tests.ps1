# Examples.Tests.ps1 checks the manual's examples. This file holds the rest of it to the source.
BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    . "$PSScriptRoot/Manual/Pages.ps1"
    $sources = Get-ChildItem "$ManualRoot/src" -Recurse -Filter *.cs |
        ForEach-Object { [IO.File]::ReadAllText($_.FullName) }

    function Get-Match([string[]] $Text, [string] $Pattern) {
        [regex]::Matches($Text -join "`n", $Pattern) | ForEach-Object { $_.Groups[1].Value } | Sort-Object -Unique
    }

    function Get-Anchor([string] $Path) {
        $prose = [IO.File]::ReadAllText($Path) -replace '(?s)```.*?```'
        (Get-Match $prose '(?m)^#+ (.*)') -replace '[^\w -]' -replace ' ', '-'
    }
}

Describe 'The manual' {
    It 'links only to pages and headings that exist' {
        $broken = foreach ($page in Get-ManualPage) {
            $path = Join-Path $ManualRoot $page
            $prose = (Read-ManualPage $page) -replace '(?s)```.*?```|`[^`\n]*`'
            foreach ($link in Get-Match $prose '\]\((?!https?:)([^)]*)\)') {
                $file, $anchor = $link -split '#'
                $target = if ($file) { Join-Path (Split-Path $path) $file } else { $path }
                $found = (Test-Path $target) -and (-not $anchor -or $anchor -in (Get-Anchor $target))
                if (-not $found) { "${page}: $link" }
            }
        }
        $broken | Should -BeNullOrEmpty
    }

    It 'has every guide in the tables of the README' {
        $listed = Get-Match (Read-ManualPage README.md) '(?m)^\| \[.*?\]\((.*?)\)'
        Get-ManualPage | Where-Object { $_ -notmatch '^README|/help/' -and $_ -notin $listed } | Should -BeNullOrEmpty
    }

    It 'lists exactly the error ids that the source has' {
        # An id is a literal of several capitalized words, in a file that makes errors. These others look like one.
        $otherLiterals = 'ConsoleHost', 'ErrorAction', 'ErrorActionPreference', 'FileSystem', 'InvalidDataException',
        'LiteralPath', 'LoraxException', 'LoraxNextVersion', 'NativeCommandErrorMessage'
        $literals = Get-Match ($sources -cmatch 'LoraxException') '"([A-Z][a-z]+(?:[A-Z][a-z]*)+)"'

        # TextFile makes an id of a file's role and a fault.
        $faults = 'NotFound', 'NotText', 'TooLarge', 'Unreadable'
        $roles = Get-Match $sources 'TextFile\.Read\w*\([\w.]+, "(\w+)"'
        $made = foreach ($role in $roles) { $faults | ForEach-Object { $role + $_ } }

        $ids = @($literals | Where-Object { $_ -notin $otherLiterals + $faults + $roles }) + $made | Sort-Object -Unique
        $cells = Get-Match (Read-ManualPage docs/limits.md) '(?m)^\| (`.*?) \|'
        Compare-Object $ids (Get-Match $cells '`(\w+)`') | ForEach-Object InputObject | Should -BeNullOrEmpty
    }

    It 'names in its map only types, folders and files that exist' {
        $map = (Read-ManualPage CONTRIBUTING.md) -replace '(?s)```.*?```'
        $types = Get-Match $sources '\b(?:class|record|struct|enum) (\w+)'
        $folders = (Get-ChildItem "$ManualRoot/src/Lorax.Core" -Directory).Name
        $tasks = (Get-ChildItem "$ManualRoot/tools/build").BaseName

        Get-Match $map '`([A-Z]\w+)`' | Where-Object { $_ -cnotin $types + $folders + $tasks } | Should -BeNullOrEmpty
        Get-Match $map '`(\w+/[\w./-]+)`' | Where-Object { -not (Test-Path "$ManualRoot/$_") } | Should -BeNullOrEmpty
        $folders | Where-Object { -not $map.Contains("``$_``") } | Should -BeNullOrEmpty
    }
}

Describe 'A file that the manual shows' {
    BeforeEach {
        $repo = New-TestRepository
        $null = Add-TestCommit $repo 'feat: first' -Tag v1.0.0
        Push-Location $repo
    }

    AfterEach { Pop-Location }

    It 'escapes summaries, if it is the template' {
        $template = Get-ExampleStep (Read-ManualPage docs/formats.md) | Where-Object FileName -EQ notes.sbn
        Set-Content notes.sbn $template.Block.Code -NoNewline
        $null = Add-TestCommit $repo 'fix: keep __init__'
        Get-LoraxCommit -All | ConvertTo-Changelog -Template notes.sbn |
            Should -BeExactly "## Unreleased`n`n- Bug Fixes: keep \_\_init\_\_`n`n## v1.0.0`n`n- Features: first`n`n"
    }

    It 'links to other trackers, if it is the settings for that' {
        $settings = Get-ExampleStep (Read-ManualPage docs/links.md) | Where-Object Role -EQ Settings
        Set-Content lorax.json $settings.Block.Code
        $null = Add-TestCommit $repo "Mend CVE-1 for WID-7, by RFC 9110`n`nCloses #3"
        Get-LoraxCommit -WarningAction Stop | ConvertTo-Changelog |
            Should -Match '(?s)browse/WID-7.*rfc/rfc9110.*show_bug\.cgi\?id=3'
    }
}

BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $root = Convert-Path "$PSScriptRoot/../.."

    function Get-Block([string] $Page, [string] $Language) {
        [regex]::Matches((Get-Content "$root/$Page" -Raw -Encoding UTF8), "(?ms)^``````$Language\n(.*?)^``````$") | ForEach-Object { $_.Groups[1].Value }
    }
}

Describe 'The docs' {
    BeforeEach {
        $repo = New-TestRepository
        $null = Add-TestCommit $repo 'feat: first' -Tag v1.0.0
        Push-Location $repo
    }

    AfterEach { Pop-Location }

    It 'link only to pages and headings that exist' {
        $broken = foreach ($page in @(Get-Item "$root/README.md") + (Get-ChildItem "$root/docs" -Recurse -Filter *.md)) {
            $prose = (Get-Content $page.FullName -Raw) -replace '(?s)```.*?```|`[^`\n]*`'
            foreach ($link in [regex]::Matches($prose, '\]\((?!https?:)([^)#]*)#?([^)]*)\)')) {
                $target = if ($link.Groups[1].Value) { Join-Path $page.DirectoryName $link.Groups[1].Value } else { $page.FullName }
                $anchor = $link.Groups[2].Value
                $found = (Test-Path $target) -and (-not $anchor -or $anchor -in ((Get-Content $target) -match '^#+ ' -replace '^#+ |[^\w -]' -replace ' ', '-'))
                if (-not $found) { "$($page.Name): $link" }
            }
        }
        $broken | Should -BeNullOrEmpty
    }

    It 'show in the README what its examples give' {
        $changelog, $arguments = Get-Block README.md powershell
        Invoke-Git $repo 'tag', 'v1.0'
        $null = Add-TestCommit $repo 'fix: second'
        & ([scriptblock]::Create($changelog))
        Get-Content CHANGELOG.md -Raw | Should -Match '- second'
        & ([scriptblock]::Create($arguments)) | Should -BeExactly (($arguments -split '\n') -match '^# ' -replace '^# ')
    }

    It 'have a template that works' {
        Set-Content notes.sbn (Get-Block docs/formats.md text) -NoNewline
        $null = Add-TestCommit $repo 'fix: keep __init__'
        Get-LoraxCommit -All | ConvertTo-Changelog -Template notes.sbn |
            Should -BeExactly "## Unreleased`n`n- Bug Fixes: keep \_\_init\_\_`n`n## v1.0.0`n`n- Features: first`n`n"
    }

    It 'have settings in <Page> that do what they say' -ForEach @(
        @{ Page = 'docs/settings.md'; Language = 'jsonc'; Expected = '(?s)## Security.*browse/WID-7' }
        @{ Page = 'docs/links.md'; Language = 'json'; Expected = '(?s)browse/WID-7.*rfc/rfc9110.*show_bug\.cgi\?id=3' }
    ) {
        Set-Content lorax.json (Get-Block $Page $Language)
        $null = Add-TestCommit $repo "Mend CVE-1 for WID-7, by RFC 9110`n`nCloses #3"
        Get-LoraxCommit -WarningAction Stop | ConvertTo-Changelog | Should -Match $Expected
    }
}

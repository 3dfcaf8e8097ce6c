BeforeAll { . "$PSScriptRoot/Common.ps1" }

Describe 'Release notes' {
    BeforeAll {
        $repo = New-TestRepository
        $null = Add-TestCommit $repo 'feat: start' -Tag v1.2.0
        $null = Add-TestCommit $repo 'Bump walrus from 1.0.0 to 1.1.0 (#35)' -File package.json
        $null = Add-TestCommit $repo 'ci: cache packages in CI (#36)' -File .github/workflows/ci.yml
        Invoke-Git $repo 'checkout', '--quiet', '-b', 'csv'
        $null = Add-TestCommit $repo 'First try'
        $null = Add-TestCommit $repo 'Format'
        Invoke-Git $repo 'checkout', '--quiet', 'main'
        Invoke-Git $repo 'merge', '--quiet', '--no-ff', 'csv', '-m', 'Merge pull request #38 from acme/csv', '-m', 'feat: add an option to export as CSV'
        $fix = Add-TestCommit $repo 'fix: stop a crash on empty input'
        $null = Add-TestCommit $repo 'Bump walrus from 1.1.0 to 1.3.0 (#40)' -File package.json
        $null = Add-TestCommit $repo "feat!: read settings from ``app.toml`` (#41)`n`nBREAKING CHANGE: Rename ``app.ini``, and quote its values."
        $null = Add-TestCommit $repo 'Release 1.3.0' -Tag v1.3.0 -Date '2026-03-09T12:00:00+00:00'
        Push-Location $repo

        $web = 'https://github.com/acme/widget'
        $expected = @(
            '## [1.3.0] - 2026-03-09'
            ''
            '### Added'
            ''
            "- **Breaking:** Read settings from ``app.toml`` ([#41]($web/pull/41))"
            ''
            '  Rename `app.ini`, and quote its values.'
            "- Add an option to export as CSV ([#38]($web/pull/38))"
            ''
            '### Fixed'
            ''
            "- Stop a crash on empty input ([$($fix.Substring(0, 8))]($web/commit/$fix))"
            ''
            '<details>'
            '<summary>2 more changes to tests, build and dependencies</summary>'
            ''
            "- Bump walrus from 1.0.0 to 1.3.0 ([#35]($web/pull/35), [#40]($web/pull/40))"
            "- Cache packages in CI ([#36]($web/pull/36))"
            ''
            '</details>'
        ) -join "`n"
    }

    AfterAll { Pop-Location }

    It 'are in the layout of Keep a Changelog' {
        $text = Get-LoraxCommit -Since v1.2.0 | ConvertTo-Changelog -Notes
        $text.Substring($text.IndexOf('## '), $expected.Length) | Should -BeExactly $expected
    }

    It 'are the same in a file, and a second run changes nothing' {
        $path = Join-Path $TestDrive notes.md
        1..2 | ForEach-Object { Get-LoraxCommit -Since v1.2.0 | Export-Changelog $path -Notes }
        [IO.File]::ReadAllText($path) | Should -BeExactly (Get-LoraxCommit -Since v1.2.0 | ConvertTo-Changelog -Notes)
    }

    It 'are the same from entries that another process saved' {
        Get-LoraxCommit -Since v1.2.0 | ConvertTo-LoraxEntry | Export-Clixml "$TestDrive/entries.xml"
        (Import-Clixml "$TestDrive/entries.xml" | ConvertTo-Changelog -Notes).Contains($expected) | Should -BeTrue
    }

    It 'follow the setting, unless the switch says otherwise' {
        $commits = Get-LoraxCommit -Since v1.2.0
        $commits | ConvertTo-Changelog -Config @{ notes = $true } | Should -Match '<details>'
        $commits | ConvertTo-Changelog -Config @{ notes = $true } -Notes:$false | Should -BeExactly ($commits | ConvertTo-Changelog)
    }

    It 'say why a change is out of sight' {
        $said = (Get-LoraxCommit -Since v1.2.0 | ConvertTo-Changelog -Notes -Verbose 4>&1).Message -join "`n"
        $said | Should -Match "Folded \w{8} Cache packages in CI: the prefix 'ci'\."
        $said | Should -Match 'Left out \w{8} Release 1\.3\.0: it only makes a release\.'
    }

    It 'say so under $VerbosePreference too' {
        $VerbosePreference = 'Continue'
        (Get-LoraxCommit -Since v1.2.0 | ConvertTo-Changelog -Notes 4>&1).Message -join "`n" | Should -Match 'Folded \w{8} Cache packages'
    }

    It 'give a template what is shown and folded, and not what is left out' {
        Set-Content "$TestDrive/notes.sbn" '{{ for s in releases[0].sections }}{{ s.title }}/{{ s.placement }}/{{ s.entries.size }} {{ end }}' -NoNewline
        Get-LoraxCommit -Since v1.2.0 | ConvertTo-Changelog -Notes -Template "$TestDrive/notes.sbn" |
            Should -BeExactly 'Added/shown/2 Fixed/shown/1 Housekeeping/folded/2 '
    }
}

BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $released = Convert-Path "$PSScriptRoot/Released/c99feba"

    function Get-Text([string] $Path) { [IO.File]::ReadAllText((Convert-Path $Path)) }
}

Describe 'What c99feba wrote' {
    BeforeEach {
        $repo = New-TestRepository
        # The stream goes in as bytes, which a PowerShell pipeline would decode.
        $start = [Diagnostics.ProcessStartInfo]@{
            FileName = 'git'; Arguments = 'fast-import --quiet'; WorkingDirectory = $repo
            UseShellExecute = $false; RedirectStandardInput = $true
        }
        $git = [Diagnostics.Process]::Start($start)
        $stream = [IO.File]::ReadAllBytes("$released/history.fast-import")
        $git.StandardInput.BaseStream.Write($stream, 0, $stream.Length)
        $git.StandardInput.Close()
        $git.WaitForExit()
        Invoke-Git $repo 'reset', '--quiet', '--hard'
        Push-Location $repo
    }

    AfterEach { Pop-Location }

    It 'updates <_>, and lists each commit once' -ForEach 'lorax-layout.md', 'keep-a-changelog.md' {
        Copy-Item "$released/$_" CHANGELOG.md
        $closed = (Import-Changelog -Version 2.0.0).Text
        $null = Add-TestCommit $repo 'fix: close the port' -Tag v3.0.0 -Date '2024-04-01T12:00:00+00:00'
        Get-LoraxCommit -All | Export-Changelog -WarningAction Stop

        $text = Get-Text CHANGELOG.md
        foreach ($hash in Invoke-Git $repo 'rev-list', 'HEAD') { [regex]::Matches($text, $hash).Count | Should -Be 1 }
        (Import-Changelog -Version 3.0.0).Text | Should -Match '(?s)export as CSV.*close the port'
        (Import-Changelog -Version 2.0.0).Text | Should -BeExactly $closed

        Get-LoraxCommit -All | Export-Changelog
        Get-Text CHANGELOG.md | Should -BeExactly $text
    }

    It 'knows every unreleased line of <_> as its own, and takes it out when its commit is dropped' -ForEach 'lorax-layout.md', 'keep-a-changelog.md' {
        Copy-Item "$released/$_" CHANGELOG.md
        $dropped = Invoke-Git $repo 'rev-list', 'v2.0.0..HEAD'
        Invoke-Git $repo 'reset', '--quiet', '--hard', 'v2.0.0'
        $null = Add-TestCommit $repo 'fix: close the port'
        Get-LoraxCommit | Export-Changelog

        $text = Get-Text CHANGELOG.md
        $dropped | Where-Object { $text.Contains($_) } | Should -BeNullOrEmpty
        $text | Should -Match 'close the port'
    }

    It 'replaces <Name>, whose checksum holds, but not after an edit' -ForEach @(
        @{ Name = 'changelog.json' }
        @{ Name = 'changelog.html' }
        @{ Name = 'changelog.txt' }
        @{ Name = 'templated.md'; Template = 'notes.sbn' }
    ) {
        $options = if ($Template) { @{ Template = "$released/$Template" } } else { @{} }
        $null = Add-TestCommit $repo 'fix: close the port'

        [IO.File]::WriteAllText("$repo/$Name", (Get-Text "$released/$Name").Replace('CSV', 'TSV'))
        { Get-LoraxCommit -All | Export-Changelog $Name @options } | Should -Throw -ErrorId 'ChangelogNotReplaceable,*'

        Copy-Item "$released/$Name" $Name
        Get-LoraxCommit -All | Export-Changelog $Name @options
        Get-Text $Name | Should -Match '(?s)close the port.*Start the widget'
    }

    It 'still writes every key of the JSON, with its value' {
        function Get-Difference($Old, $New, [string] $Path) {
            if ($Old -is [array]) {
                for ($i = 0; $i -lt $Old.Count; $i++) { Get-Difference $Old[$i] @($New)[$i] "$Path[$i]" }
            }
            elseif ($Old -is [Management.Automation.PSCustomObject]) {
                foreach ($key in $Old.PSObject.Properties.Name) { Get-Difference $Old.$key $New.$key "$Path.$key" }
            }
            elseif ($Old -cne $New) { "$Path was '$Old' and is '$New'" }
        }

        $old = Get-Text "$released/changelog.json" | ConvertFrom-Json
        $new = Get-LoraxCommit -All | ConvertTo-Changelog -Format Json | ConvertFrom-Json
        $new.formatVersion | Should -Be $old.formatVersion
        # The authors declared the types of v2.0.0, so nothing in it is a guess.
        Get-Difference $old.releases[1] $new.releases[1] 'v2.0.0' | Should -BeNullOrEmpty
    }

    It 'reads the starter settings as the defaults' {
        $plain = Get-LoraxCommit -All | ConvertTo-Changelog
        Copy-Item "$released/lorax.json" .
        Get-LoraxCommit -All -WarningAction Stop | ConvertTo-Changelog | Should -BeExactly $plain
    }

    It 'reads <_>, with its releases, dates and links' -ForEach 'commits.clixml', 'entries.clixml' {
        Import-Clixml "$released/$_" | Export-Changelog saved.md -WarningAction Stop
        $text = Get-Text saved.md
        $text | Should -Match "(?s)^# Unreleased.*Show the caf$([char]0xe9)'s name.*# v2\.0\.0 \(2024/03/05\).*## Breaking Changes"
        $text | Should -Match 'Rename widget\.ini\.'
        $text | Should -Match 'https://github\.com/acme/widget/pull/15'
        [regex]::Matches($text, '/commit/').Count | Should -Be 4
    }

    It 'has a surface that is still there' {
        $today = @(& "$PSScriptRoot/Get-Surface.ps1" (Get-Module Lorax))
        Get-Content "$released/Surface.txt" | Where-Object { $_ -cnotin $today } | Should -BeNullOrEmpty
    }
}

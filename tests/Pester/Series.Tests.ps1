BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $command = 'Lorax.Commands.Changelogs.GetLoraxNextVersionCommand'
}

Describe 'Releases on other branches' {
    BeforeAll {
        $repo = New-TestRepository
        $null = Add-TestCommit $repo 'feat: first'
        Invoke-Git $repo 'branch', 'release/1.0'
        $fix = Add-TestCommit $repo 'fix: stop a crash' -File src/b.c -Tag v1.1.0
        Invoke-Git $repo 'checkout', '--quiet', 'release/1.0'
        $null = Add-TestCommit $repo 'chore: stamp' -Tag v1.0.0
        $null = Add-TestCommit $repo "fix: stop a crash`n`n(cherry picked from commit $fix)" -File src/b.c -Tag v1.0.1
        Invoke-Git $repo 'checkout', '--quiet', 'main'
    }

    It 'are in the changelog with -AllBranches, each with its backports' {
        (Get-LoraxCommit $repo -All).Release | Should -Be v1.1.0, v1.0.0
        Get-LoraxCommit $repo -AllBranches | ConvertTo-Changelog |
            Should -Match '(?s)v1\.1\.0.*stop a crash.*v1\.0\.1.*stop a crash.*v1\.0\.0.*first'
    }

    It 'are written to a file once' {
        $file = Join-Path $TestDrive 'branches.md'
        Get-LoraxCommit $repo -AllBranches | Export-Changelog $file
        $first = Get-Content $file -Raw
        Get-LoraxCommit $repo -All | Export-Changelog $file
        Get-LoraxCommit $repo -AllBranches | Export-Changelog $file
        Get-Content $file -Raw | Should -BeExactly $first
        (Import-Changelog $file).Version | Should -Be v1.1.0, v1.0.1, v1.0.0
    }
}

Describe 'Several families of tags' {
    It 'give one warning that names the others and -TagPattern' {
        $repo = New-TestRepository
        foreach ($tag in 'api@1.0.0', 'web@3.0.0', 'api@1.1.0') { $null = Add-TestCommit $repo 'feat: a' -Tag $tag }
        $null = Add-TestCommit $repo 'fix: b'
        $warning, $next = & { Get-LoraxCommit $repo | Get-LoraxNextVersion } 3>&1
        "$warning" | Should -BeLike '*web@*-TagPattern*'
        "$next" | Should -Be 'api@1.1.1'
    }
}

Describe 'Piped commits' {
    BeforeEach {
        $repo = New-TestRepository
        $null = Add-TestCommit $repo 'feat: first' -Tag v1.4.0
        $null = Add-TestCommit $repo 'feat!: x' -Tag v1.4.1-nightly.3
        $null = Add-TestCommit $repo 'fix: y'
    }

    It 'count with what only pre-releases have, whatever the range' {
        "$(Get-LoraxCommit $repo | Get-LoraxNextVersion)" | Should -Be v2.0.0
        "$(Get-LoraxCommit $repo -All | Get-LoraxNextVersion)" | Should -Be v2.0.0
        "$(Get-LoraxCommit $repo -SkipPrerelease | Get-LoraxNextVersion)" | Should -Be v2.0.0
    }

    It "overrule the repository for a pre-release's commits that they hold" {
        $entries = Get-LoraxCommit $repo -SkipPrerelease | ConvertTo-LoraxEntry
        $entries[1].Type = 'feature'
        "$($entries | Get-LoraxNextVersion)" | Should -Be v1.5.0
    }

    It 'give the same answer from a file, after the repository has moved on or gone' {
        $file = Join-Path $TestDrive 'commits.xml'
        Get-LoraxCommit $repo -All | Export-Clixml $file
        Invoke-Git $repo 'tag', 'v2.0.0'
        "$(Import-Clixml $file | Get-LoraxNextVersion)" | Should -Be v2.0.0
        Rename-Item (Join-Path $repo .git) moved
        "$(Import-Clixml $file | Get-LoraxNextVersion)" | Should -Be v2.0.0
    }

    It 'are refused when a footer names a version that is too low' {
        $null = Add-TestCommit $repo "chore: z`n`nRelease-As: 1.4.0`nChangelog: skip"
        { Get-LoraxCommit $repo | Get-LoraxNextVersion } | Should -Throw -ErrorId "VersionNotAbove,$command"
    }
}

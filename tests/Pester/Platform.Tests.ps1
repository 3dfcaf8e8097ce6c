BeforeDiscovery { $windows = $env:OS -eq 'Windows_NT' }

BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $repository = New-TestRepository
    $null = Add-TestCommit $repository "fix: first`n`nCo-authored-by: ann <old@example.org>"

    # Reads twice in a new process, and gives the commit's subject or the error each time.
    function Get-Outcome([string] $Path, [string] $Setup, [hashtable] $Environment = @{}) {
        $script = "Import-Module '$ModulePath'; $Setup; `$path = '$Path'; " +
            'foreach ($run in 1, 2) { try { (Get-LoraxCommit $path).Subject } catch { "$($_.Exception.Id): $_" } }'
        $result = Invoke-ChildPowerShell '-Command', $script -Environment $Environment
        $result.ExitCode | Should -Be 0
        $result.Output.Trim() -split '\r?\n'
    }

    $withoutGit = '$env:PATH = $PSHOME'
}

Describe '-Encoding' {
    It 'writes <_> as Set-Content does' -ForEach 'oem', 'default', 'string', 'unknown', 'bigendianutf32', 'ascii' {
        $letter = if ($_ -eq 'ascii') { 'e' } else { [char]0xE9 }
        "fix: caf$letter" | Export-Changelog "$TestDrive/$_.md" -Encoding $_
        $text = "fix: caf$letter" | ConvertTo-Changelog
        Set-Content "$TestDrive/$_.txt" $text -Encoding $_ -NoNewline
        [IO.File]::ReadAllBytes("$TestDrive/$_.md") | Should -Be ([IO.File]::ReadAllBytes("$TestDrive/$_.txt"))
    }

    It 'refuses a name that is close to one' {
        { 'fix: a' | Export-Changelog "$TestDrive/a.md" -Encoding oem2 } | Should -Throw -ErrorId 'UnknownEncoding,*'
    }
}

Describe 'Piped text with Windows line ends' {
    It 'is refused when it is a finished changelog' {
        $changelog = ('fix: a' | ConvertTo-Changelog).Replace("`n", "`r`n")
        { $changelog | Export-Changelog "$TestDrive/piped.md" } | Should -Throw -ErrorId 'InvalidInput,*'
        "$TestDrive/piped.md" | Should -Not -Exist
    }

    It 'is taken when it is a message with a heading and a list' {
        ("fix: a`r`n`r`n## Why`r`n`r`n- b" | ConvertTo-LoraxEntry).Summary | Should -Be 'a'
    }
}

Describe 'What a killed run left beside a changelog' {
    It 'goes at the next run that adds nothing, but not under -WhatIf' {
        $file = Join-Path $TestDrive killed.md
        'fix: a' | Export-Changelog $file
        $draft = (New-Item "$TestDrive/.killed.md.lorax-new" -Value half).FullName
        $script = "Import-Module '$ModulePath'; 'fix: a' | Export-Changelog '$file' -WhatIf"
        (Invoke-ChildPowerShell '-Command', $script).ExitCode | Should -Be 0
        [IO.File]::Exists($draft) | Should -BeTrue
        'fix: a' | Export-Changelog $file
        [IO.File]::Exists($draft) | Should -BeFalse
    }
}

Describe 'The mailmap' {
    It 'comes from the file that the user''s git settings name, also for co-authors in another process' {
        Set-Content "$TestDrive/people" 'Ann Long <ann@example.org> <old@example.org>'
        Invoke-Git $repository 'config', "--file=$TestDrive/gitconfig", 'mailmap.file', "$TestDrive/people"
        $script = "Import-Module '$ModulePath'; Get-LoraxCommit '$repository' | Export-Clixml '$TestDrive/commit.xml'"
        $null = Invoke-ChildPowerShell '-Command', $script -Environment @{ GIT_CONFIG_GLOBAL = "$TestDrive/gitconfig" }
        $entry = Import-Clixml "$TestDrive/commit.xml" | ConvertTo-LoraxEntry
        $entry.Commit.CoAuthors | Should -Be 'Ann Long <ann@example.org>'
        (Get-LoraxCommit $repository).CoAuthors | Should -Be 'ann <old@example.org>'
    }
}

Describe 'Git''s settings in variables' {
    It 'count as far as GIT_CONFIG_COUNT says' {
        Set-Content "$TestDrive/counted" 'Counted <tester@example.org>'
        $variables = @{ GIT_CONFIG_KEY_0 = 'Mailmap.File'; GIT_CONFIG_VALUE_0 = "$TestDrive/counted" }
        $script = "Import-Module '$ModulePath'; " +
            "0, 1 | ForEach-Object { `$env:GIT_CONFIG_COUNT = `$_; (Get-LoraxCommit '$repository').AuthorName }"
        -split (Invoke-ChildPowerShell '-Command', $script -Environment $variables).Output | Should -Be 'Tester', 'Counted'
    }
}

Describe 'A Linux with no libssl' -Skip:(-not $IsLinux) {
    BeforeAll {
        # The system's loader stops at the first file that has a library's name, even if it is no library.
        $empty = (New-Item "$TestDrive/no-libssl" -ItemType Directory).FullName
        foreach ($version in '3', '1.1', '1.0.0', '10') { $null = New-Item "$empty/libssl.so.$version" }
        $noLibssl = @{ LD_LIBRARY_PATH = $empty }
    }

    It 'is read through git' {
        Get-Outcome $repository '' $noLibssl | Should -Be 'fix: first', 'fix: first'
    }

    It 'still gets its checksum' {
        $script = "Import-Module '$ModulePath'; 'fix: a' | Export-Changelog '$TestDrive/a.json'"
        (Invoke-ChildPowerShell '-Command', $script -Environment $noLibssl).ExitCode | Should -Be 0
        Get-Content "$TestDrive/a.json" -Raw | Should -Match '"checksum"'
    }

    It 'says each time that git is needed, where there is none' {
        @(Get-Outcome $repository $withoutGit $noLibssl) -match '^GitNeeded:.*libssl' | Should -HaveCount 2
    }
}

Describe 'A repository whose path is too long for libgit2' -Skip:(-not $windows) {
    BeforeAll {
        function Copy-Repository([int] $Length) {
            $path = "$TestDrive\".PadRight($Length, 'a')
            Copy-Item $repository $path -Recurse -Force
            $path
        }

        $long = Copy-Repository 199
    }

    It 'is read through git' {
        (Get-LoraxCommit $long).Subject | Should -Be 'fix: first'
    }

    It 'is said to be too long where there is no git' {
        Get-Outcome $long $withoutGit | Should -Match '^RepositoryPathTooLong:.* 199 characters'
        Get-Outcome (Copy-Repository 180) $withoutGit | Should -Be 'fix: first', 'fix: first'
    }
}

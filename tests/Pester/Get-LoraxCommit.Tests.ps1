BeforeAll {
    . "$PSScriptRoot/Common.ps1"

    $repo = New-TestRepository
    $null = Add-TestCommit $repo 'first' -File 'packages/api/a.c' -Tag v1.9.0
    $null = Add-TestCommit $repo 'second' -File 'packages/web/a.c' -Tag v1.10.0
    Invoke-Git $repo 'switch', '--quiet', '--create', 'fix/it''s$x'
    $null = Add-TestCommit $repo "third`n`nA body." -File 'packages/api/b.c'
    Invoke-Git $repo 'switch', '--quiet', 'main'
    Invoke-Git $repo 'merge', '--quiet', '--no-ff', '--message=merge', '-'
    Invoke-Git $repo 'tag', '1.10', 'v1.10.0'

    # Packed, because only packs stay open between reads.
    Invoke-Git $repo 'repack', '-adq'

    function Get-Completion([string] $Line) {
        [Management.Automation.CommandCompletion]::CompleteInput($Line, $Line.Length, $null).CompletionMatches.CompletionText
    }

    function Test-RepositoryOpen([string] $Path) {
        if ($IsLinux) { return [IO.File]::ReadAllText("/proc/$PID/maps").Contains($Path) }
        if ($IsMacOS) { return [bool](lsof -p $PID | Select-String -SimpleMatch $Path) }
        try { [IO.File]::Open((Convert-Path "$Path/.git/objects/pack/*.pack"), 'Open', 'Read', 'None').Dispose(); $false } catch { $true }
    }
}

Describe 'Get-LoraxCommit' {
    BeforeEach { Push-Location $repo }
    AfterEach { Pop-Location }

    It 'gets the commits since the last release from a subfolder' {
        Set-Location packages/api
        $commits = Get-LoraxCommit
        $commits.Subject | Should -Be 'merge', 'third'
        $commits[1].Body | Should -Be 'A body.'
        $commits[1].PreviousRelease | Should -Be 'v1.10.0'
        $commits[0].Parents | Should -Be (Invoke-Git $repo 'rev-parse', 'HEAD^1', 'HEAD^2')
    }

    It 'takes a range' {
        (Get-LoraxCommit -Since v1.9.0 -Until v1.10.0).Subject | Should -Be 'second'
        (Get-LoraxCommit -All -Until v1.10.0).Release | Should -Be 'v1.10.0', 'v1.9.0'
    }

    It 'takes repositories by relative path, by PowerShell drive and from the pipeline' {
        Set-Location $TestDrive
        $name = Split-Path $repo -Leaf
        Get-LoraxCommit $name, "TestDrive:/$name" | Should -HaveCount 4
        $name, (Get-Item $name), (Resolve-Path $name) | Get-LoraxCommit | Should -HaveCount 6
    }

    It 'follows a link into a repository' -Skip:($env:OS -eq 'Windows_NT') {
        $link = New-Item "$TestDrive/link" -ItemType SymbolicLink -Target "$repo/packages/web"
        Set-Location $link
        (Get-LoraxCommit -All -IncludePath .).Subject | Should -Be 'second'
    }

    It 'says why it leaves a commit out' {
        $said = Get-LoraxCommit -All -NoMerges -IncludePath packages/web -Verbose 4>&1
        ($said | Where-Object Hash).Subject | Should -Be 'second'
        @($said -match 'Left out \w{8}: it is a merge') | Should -HaveCount 1
        @($said -match 'Left out \w{8}: it changes no included path') | Should -HaveCount 2
    }

    It 'reads filters from the settings, and lets parameters outrank them' {
        (Get-LoraxCommit -Config @{ noMerges = $true }).Subject | Should -Be 'third'
        (Get-LoraxCommit -Config @{ noMerges = $true } -NoMerges:$false -FirstParent).Subject | Should -Be 'merge'
    }

    It "takes a package's own settings as relative to their file" {
        Set-Content packages/web/lorax.json '{ "includePaths": ["."] }'
        try { (Get-LoraxCommit packages/web -All).Subject | Should -Be 'second' } finally { Remove-Item packages/web/lorax.json }
    }

    It 'fails with <Id>' -ForEach @(
        @{ Id = 'RevisionNotFound'; Run = { Get-LoraxCommit -Since 1.9.0 }; Message = "*Did you mean 'v1.9.0'*" }
        @{ Id = 'RepositoryNotFound'; Run = { Get-LoraxCommit $TestDrive }; Message = '*not in a git repository*' }
        @{ Id = 'NoCommits'; Run = { Get-LoraxCommit (New-TestRepository) }; Message = '*no commits*' }
        @{ Id = 'NotAFileSystemPath'; Run = { Get-LoraxCommit Env: }; Message = '*Environment*' }
        @{ Id = 'InvalidPattern'; Run = { Get-LoraxCommit -TagPattern '/(/' }; Message = '*regular expression*' }
    ) {
        $Run | Should -Throw $Message -ErrorId "$Id,Lorax.Commands.GetLoraxCommitCommand"
    }

    It 'lets go of the repository when the pipeline stops early' {
        Get-LoraxCommit -All | ForEach-Object { $null = $_.ChangedPaths; Test-RepositoryOpen $repo } | Select-Object -First 1 | Should -BeTrue
        Test-RepositoryOpen $repo | Should -BeFalse
    }

    It 'warns of a shallow clone, with the cure' {
        Invoke-Git $TestDrive 'clone', '--quiet', '--no-local', '--depth=1', $repo, 'shallow'
        Get-LoraxCommit "$TestDrive/shallow" -WarningVariable warned -WarningAction SilentlyContinue | Should -HaveCount 1
        $warned | Should -BeLike '*fetch-depth: 0*'
    }

    It 'reads paths after it has ended, and then lets go again' {
        Get-LoraxCommit -All | Set-Variable commits
        $commits | Export-Clixml "$TestDrive/commits.xml"
        (Import-Clixml "$TestDrive/commits.xml")[2].ChangedPaths | Should -Be 'packages/web/a.c'
        for ($wait = 0; $wait -lt 300 -and (Test-RepositoryOpen $repo); $wait++) { Start-Sleep -Milliseconds 100 }
        Test-RepositoryOpen $repo | Should -BeFalse
    }

    It 'needs git only for what libgit2 cannot open' {
        $sha256 = "$TestDrive/sha256"
        Invoke-Git $TestDrive 'init', '--quiet', '--object-format=sha256', $sha256
        $null = Add-TestCommit $sha256 'long hash'
        (Get-LoraxCommit $sha256).Subject | Should -Be 'long hash'

        $path, $env:PATH = $env:PATH, ''
        try {
            (Get-LoraxCommit).ChangedPaths | Should -Be 'packages/api/b.c', 'packages/api/b.c'
            { Get-LoraxCommit $sha256 } | Should -Throw '*Install git*' -ErrorId 'GitNeeded,Lorax.Commands.GetLoraxCommitCommand'
        }
        finally { $env:PATH = $path }
    }

    It "refuses another user's repository until it is declared safe" -Skip:($env:OS -eq 'Windows_NT' -or (id -u) -ne 0) {
        $foreign = New-TestRepository
        $null = Add-TestCommit $foreign 'theirs'
        chown -R 12345 $foreign
        $refusal = @{ ExpectedMessage = '*safe.directory*'; ErrorId = 'RepositoryNotOwned,Lorax.Commands.GetLoraxCommitCommand' }
        { Get-LoraxCommit $foreign } | Should -Throw @refusal

        $path, $settings = $env:PATH, $env:GIT_CONFIG_GLOBAL
        try {
            $env:GIT_CONFIG_GLOBAL = "$TestDrive/gitconfig"
            git config --global --add safe.directory $foreign
            (Get-LoraxCommit $foreign).Subject | Should -Be 'theirs'
            $env:PATH, $env:GIT_CONFIG_GLOBAL = '', $settings
            { Get-LoraxCommit $foreign } | Should -Throw @refusal
        }
        finally { $env:PATH, $env:GIT_CONFIG_GLOBAL = $path, $settings }
    }

    It 'completes tags by version, then branches, quoted where they need it' {
        Get-Completion 'Get-LoraxCommit -Since ' | Should -Be "'1.10'", 'v1.10.0', 'v1.9.0', "'fix/it''s`$x'", 'main'
        Set-Location $TestDrive
        Get-Completion "Get-LoraxCommit -Path $(Split-Path $repo -Leaf) -Until V1.9" | Should -Be 'v1.9.0'
        Get-Completion "Get-LoraxCommit -Path '$repo' -Until 'ma" | Should -Be "'main'"
    }
}

Describe 'Get-LoraxCommit on a long history' {
    BeforeAll {
        $long = New-TestRepository
        $commits = 1..2100 | ForEach-Object { "commit refs/heads/main`ncommitter T <t@example.org> $_ +0000`ndata 3`nAdd`n" }
        (-join $commits) + "done`n" | git -C $long fast-import --quiet --done
    }

    BeforeEach { $shell = [powershell]::Create().AddScript("Import-Module '$ModulePath'").AddStatement() }
    AfterEach { $shell.Dispose() }

    It 'shows progress once the work has lasted, and takes the bar away' {
        $null = $shell.AddScript("Get-LoraxCommit '$long' | ForEach-Object { if (-not `$n++) { Start-Sleep -Milliseconds 1600 } }").Invoke()
        $bars = @($shell.Streams.Progress | Where-Object Activity -EQ 'Reading git history')
        $bars.PercentComplete | Should -Contain 48
        $bars[-1].RecordType | Should -Be 'Completed'
    }

    It 'lets go of the repository and writes nothing after Ctrl+C' {
        $seen = [Management.Automation.PSDataCollection[psobject]]::new()
        $slowly = 'ForEach-Object { $null = $_.ChangedPaths; $_; $seen.Add($_); Start-Sleep 60 }'
        $running = $shell.AddScript("param(`$seen) Get-LoraxCommit '$long' | $slowly | Export-Changelog '$long/CHANGELOG.md'").AddArgument($seen).BeginInvoke()
        while ($seen.Count -eq 0 -and -not $running.IsCompleted) { Start-Sleep -Milliseconds 20 }
        Test-RepositoryOpen $long | Should -BeTrue
        $shell.Stop()
        $shell.InvocationStateInfo.State | Should -Be 'Stopped'
        Test-RepositoryOpen $long | Should -BeFalse
        "$long/CHANGELOG.md" | Should -Not -Exist
    }
}

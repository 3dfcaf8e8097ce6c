BeforeDiscovery {
    $lacksDotnet = -not (Get-Command dotnet -ErrorAction Ignore)
    $lacksNpm = -not (Get-Command npm -ErrorAction Ignore)
    # Git signs with SSH keys from 2.34 on.
    $cannotSign = -not (Get-Command ssh-keygen -ErrorAction Ignore) -or [version]((git --version) -replace '^\D+(\d+\.\d+).*', '$1') -lt '2.34'
    $isUnix = $IsLinux -or $IsMacOS
    $isWine = -not $isUnix -and (Test-Path HKLM:/Software/Wine)
}

BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $page = (Get-Content "$PSScriptRoot/../../docs/releasing.md" -Raw -Encoding UTF8) -replace "`r"

    function Get-Block([string] $Language) {
        [regex]::Matches($page, "(?ms)^``````$Language\n(.*?)^``````$") | ForEach-Object { $_.Groups[1].Value }
    }

    function Save-Project([hashtable] $Files = @{}) {
        foreach ($name in $Files.Keys) { $null = New-Item $name -Force -Value $Files[$name] }
        Invoke-Git $repo 'add', '--all'
        Invoke-Git $repo 'commit', '--quiet', '--message', "build: add the project`n`nChangelog: skip"
    }

    function Set-Hook([string] $Name, [string] $Script) {
        $hook = New-Item ".git/hooks/$Name" -Force -Value "#!/bin/sh`n$Script`n"
        if ($IsLinux -or $IsMacOS) { chmod +x $hook.FullName }
    }

    function Get-State { (Invoke-Git $repo 'show-ref', '--head') + (Invoke-Git $repo 'status', '--porcelain') }
}

Describe 'New-LoraxRelease' {
    BeforeEach {
        $repo = New-TestRepository
        Invoke-Git $repo 'config', 'user.name', 'Tester'
        Invoke-Git $repo 'config', 'user.email', 'tester@example.org'
        $null = Add-TestCommit $repo 'feat: first' -Tag v1.2.0
        $null = Add-TestCommit $repo 'feat: export as CSV'
        Push-Location $repo
    }

    AfterEach { Pop-Location }

    It 'gives the release once, and nothing after' {
        $release = New-LoraxRelease -Path $repo
        "$release", $release.Version, $release.Previous, $release.Commit | Should -Be 'v1.3.0', '1.3.0', 'v1.2.0', (git rev-parse HEAD)
        $release.Notes | Should -BeExactly (Import-Changelog -Version 1.3.0).Text
        @(New-LoraxRelease) | Should -HaveCount 0
    }

    It 'stops before the <Stage>' -ForEach @(
        @{ Stage = 'commit'; Switches = @{ NoCommit = $true }; Subject = 'feat: export as CSV' }
        @{ Stage = 'tag'; Switches = @{ NoTag = $true }; Subject = 'chore: release v2.0.0' }
    ) {
        (New-LoraxRelease -Version 2.0.0 -Config @{ changelog = 'NEWS.md' } @Switches).Files | Split-Path -Leaf | Should -Be NEWS.md
        (git tag), (git log -1 --format=%s) | Should -Be 'v1.2.0', $Subject
    }

    It 'writes a new manifest so that Test-ModuleManifest reads the version, the label and any notes' {
        New-ModuleManifest Widget.psd1 -ModuleVersion 1.2.0 -ReleaseNotes 'Old'
        Save-Project
        $null = Add-TestCommit $repo "fix: it's `$(throw) and $([char]0x2019)@ `"text`""

        $release = New-LoraxRelease -Prerelease rc
        $module = Test-ModuleManifest Widget.psd1
        "v$($module.Version)-$($module.PrivateData.PSData.Prerelease)" | Should -BeExactly $release.Tag
        $module.ReleaseNotes -replace "`r" | Should -BeExactly $release.Notes

        (New-LoraxRelease).Tag | Should -Be v1.3.0
        $module = Test-ModuleManifest Widget.psd1
        "$($module.Version)$($module.PrivateData.PSData.Prerelease)" | Should -Be 1.3.0
    }

    It 'writes a project so that MSBuild reads the version' -Skip:$lacksDotnet {
        Save-Project @{
            'Directory.Build.props' = '<Project><PropertyGroup><VersionPrefix>1.2.0</VersionPrefix></PropertyGroup></Project>'
            'src/Widget.csproj' = '<Project Sdk="Microsoft.NET.Sdk" />'
        }
        $null = New-LoraxRelease -Prerelease rc
        dotnet msbuild src/Widget.csproj -getProperty:Version | Should -Be 1.3.0-rc.1
    }

    It 'writes a package so that npm reads the version' -Skip:$lacksNpm {
        Save-Project @{ 'package.json' = '{ "name": "widget", "version": "1.2.0" }' }
        $null = New-LoraxRelease
        npm pkg get version --offline --no-update-notifier | Should -Match '^"?1\.3\.0"?$'
    }

    It 'signs the commit and the tag' -Skip:$cannotSign {
        $key = Join-Path $repo '.git/key'
        # An empty argument is lost on its way to a program in Windows PowerShell.
        Start-Process ssh-keygen "-q -t ed25519 -N `"`" -f `"$key`"" -NoNewWindow -Wait
        Set-Content .git/signers "tester@example.org $(Get-Content "$key.pub")"
        $settings = @{
            'gpg.format' = 'ssh'; 'user.signingKey' = $key; 'gpg.ssh.allowedSignersFile' = "$repo/.git/signers"
            'commit.gpgSign' = 'true'; 'tag.gpgSign' = 'true'
        }
        foreach ($name in $settings.Keys) { Invoke-Git $repo 'config', $name, $settings[$name] }

        $null = New-LoraxRelease
        git log -1 --format=%G? | Should -Be G
        Invoke-Git $repo 'tag', '--verify', '--format=%(tag)', 'v1.3.0' | Should -Be v1.3.0
    }

    It 'has a hook''s words in its error, where they command no CI runner' {
        Set-Hook pre-commit 'echo "::error::Not on a Friday"; exit 1'
        $before = Get-State
        $failure = { New-LoraxRelease } | Should -Throw -ErrorId 'CommitFailed,Lorax.Commands.Changelogs.NewLoraxReleaseCommand' -PassThru
        $failure.Exception.Message | Should -Match 'Not on a Friday'
        $failure.Exception.Message | Should -Not -Match '::error'
        Get-State | Should -Be $before
    }

    # Wine cannot end a process with its children.
    It 'puts all back when its pipeline is stopped' -Skip:$isWine {
        Set-Hook post-commit 'touch .git/waiting; sleep 600'
        $before = Get-State
        $shell = [powershell]::Create().AddScript('Import-Module $args[0]; New-LoraxRelease $args[1]').AddArgument($ModulePath).AddArgument($repo)
        try {
            $running = $shell.BeginInvoke()
            while (-not $running.IsCompleted -and -not (Test-Path .git/waiting)) { Start-Sleep -Milliseconds 20 }
            $shell.Stop()
            $shell.InvocationStateInfo.State | Should -Be Stopped
        }
        finally { $shell.Dispose() }
        Get-State | Should -Be $before
    }

    It 'finishes a release whose process was killed' -Skip:(-not $isUnix) {
        Set-Hook post-commit 'kill -9 "$RELEASING_PROCESS"'
        $script = "`$env:RELEASING_PROCESS = `$PID; Import-Module '$ModulePath'; New-LoraxRelease"
        (Invoke-ChildPowerShell '-Command', $script -WorkingDirectory $repo).ExitCode | Should -Be 137
        git tag | Should -Be v1.2.0

        (New-LoraxRelease -WarningVariable warnings 3> $null).Notes | Should -Match 'Export as CSV'
        "$warnings" | Should -Match 'stopped after it committed v1.3.0'
        git describe | Should -Be v1.3.0
    }

    It 'needs git' {
        $path = $env:PATH
        try {
            $env:PATH = ''
            { New-LoraxRelease } | Should -Throw -ErrorId 'GitNeeded,Lorax.Commands.Changelogs.NewLoraxReleaseCommand'
        }
        finally { $env:PATH = $path }
    }

    It 'follows the settings that its page shows' {
        Save-Project @{
            'lorax.json' = Get-Block json
            'src/version.h' = '#define VERSION "1.2.0"'
            'tools/Setup.csproj' = '<Project><PropertyGroup><Version>0.4.0</Version></PropertyGroup></Project>'
            'package.json' = '{ "version": "1.2.0" }'
        }
        (New-LoraxRelease -WarningAction Stop).Files | Split-Path -Leaf | Should -Be CHANGELOG.md, Setup.csproj, version.h
        Get-Content src/version.h | Should -Be '#define VERSION "1.3.0"'
    }

    It 'is pushed by the script for <Name>' -ForEach @(
        @{ Name = 'GitHub Actions'; Index = 0; Checkout = 'main' }
        @{ Name = 'GitLab CI'; Index = 1; Checkout = '--detach' }
        @{ Name = 'Azure Pipelines'; Index = 2; Checkout = '--detach' }
    ) {
        Invoke-Git $repo 'clone', '--quiet', '--bare', '.', "$repo.git"
        Invoke-Git $repo 'config', 'remote.origin.pushUrl', "$repo.git"
        Invoke-Git $repo 'checkout', '--quiet', $Checkout
        $script = @(Get-Block yaml)[$Index] -replace '(?s)^.*? \|\n' -replace 'git push', 'git push --quiet'
        function gh { $input | Set-Content .git/published }

        $branch, $source = $env:CI_COMMIT_BRANCH, $env:BUILD_SOURCEBRANCH
        $env:CI_COMMIT_BRANCH, $env:BUILD_SOURCEBRANCH = 'main', 'refs/heads/main'
        try { & ([scriptblock]::Create($script)) }
        finally { $env:CI_COMMIT_BRANCH, $env:BUILD_SOURCEBRANCH = $branch, $source }

        Invoke-Git "$repo.git" 'describe', 'main' | Should -Be v1.3.0
        if ($Index -eq 0) { Get-Content .git/published -Raw | Should -Match 'Export as CSV' }
    }
}

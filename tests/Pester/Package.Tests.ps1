BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $tasks = Convert-Path "$PSScriptRoot/../../tools/build"
    $version = (Get-Module Lorax).Version
}

Describe 'The package' -Skip:($PSEdition -eq 'Desktop') {
    BeforeAll {
        $package = Invoke-ChildPowerShell '-Command', "`$ErrorActionPreference = 'Stop'; (& '$tasks/Pack.ps1' -Destination '$TestDrive').FullName"
        $package.Error | Should -BeNullOrEmpty
        $content = Join-Path $TestDrive content
        [IO.Compression.ZipFile]::ExtractToDirectory($package.Output.Trim(), $content)
        $files = Get-ChildItem $content -Recurse -File -Force -Name | ForEach-Object { $_.Replace('\', '/') }
    }

    It 'has the metadata that the Gallery shows' {
        $metadata = ([xml](Get-Content "$content/Lorax.nuspec" -Raw)).package.metadata
        $metadata.id, $metadata.version | Should -Be 'Lorax', "$version"
        foreach ($field in 'authors', 'description', 'copyright', 'licenseUrl', 'releaseNotes') { $metadata.$field | Should -Not -BeNullOrEmpty -Because $field }
        foreach ($tag in 'PSModule', 'changelog', 'PSEdition_Core', 'PSEdition_Desktop') { $metadata.tags -split ' ' | Should -Contain $tag }
    }

    It 'has nothing stray' {
        $files -notmatch ('^(' + (@(
            'Lorax\.psd1', 'lorax\.schema\.json', 'Lorax\.\w+\.ps1xml', 'LICENSE', 'THIRD-PARTY-NOTICES\.md', 'licenses/[^/]+\.txt'
            'en-US/(about_Lorax\.help\.txt|Lorax\.PowerShell\.dll-Help\.xml)'
            '(Desktop|Core|Core/private|precompiled/net[\d.]+/[^/]+)/[^/]+\.dll'
            'Desktop/lib/win32/\w+/git2-\w+\.dll', 'native/[^/]+/libgit2-\w+\.(so|dylib)'
            'Lorax\.nuspec', '\[Content_Types\]\.xml', '_rels/\.rels', 'package/services/.+\.psmdcp'
        ) -join '|') + ')$') | Should -BeNullOrEmpty
        $files -match 'System\.Management\.Automation|^Core/.*Newtonsoft' | Should -BeNullOrEmpty
    }

    It 'has libgit2 in <_>' -ForEach @(
        'native/linux-x64', 'native/linux-arm64', 'native/linux-musl-x64', 'native/linux-musl-arm64', 'native/osx-x64', 'native/osx-arm64'
        'Desktop/lib/win32/x64', 'Desktop/lib/win32/x86', 'Desktop/lib/win32/arm64'
    ) {
        $files -like "$_/*git2-*" | Should -HaveCount 1
    }

    It 'has a notice, with its licence text, for every library that is not Lorax' {
        $notices = Get-Content "$content/THIRD-PARTY-NOTICES.md" -Raw
        $patterns = [regex]::Matches($notices, '`([^`]+\.(dll|so|dylib))`') | ForEach-Object { $_.Groups[1].Value }
        $libraries = $files -match '\.(dll|so|dylib)$' -replace '.*/' -notlike 'Lorax.*'
        $libraries | Where-Object { $name = $_; -not $patterns.Where({ $name -like $_ }) } | Should -BeNullOrEmpty
        $linked = [regex]::Matches($notices, '\((licenses/[^)]+)\)') | ForEach-Object { $_.Groups[1].Value }
        $linked | Sort-Object -Unique | Should -Be ($files -like 'licenses/*' | Sort-Object)
    }
}

# Windows takes a user's folders from the registry, so a test there cannot be given a home of its own.
Describe 'A new home' -Skip:($PSEdition -eq 'Desktop' -or $IsWindows) {
    BeforeAll {
        $repository = New-TestRepository
        $null = Add-TestCommit $repository 'feat: first' -Tag v1.0.0
        $null = Add-TestCommit $repository 'fix(api): second'
        Set-Content "$TestDrive/release.ps1" @'
            $options = ConvertFrom-Argv $args
            Get-LoraxCommit | Export-Changelog "$HOME/CHANGELOG.md" -Tag $options.tag
            (Get-Module Lorax).ModuleBase
            (Get-Help Export-Changelog).examples.example.Count -gt 0
'@
        function Invoke-AtHome([string[]] $ArgumentList) {
            Invoke-ChildPowerShell $ArgumentList -WorkingDirectory $repository -Environment @{
                HOME = $userHome; XDG_DATA_HOME = "$userHome/.local/share"; XDG_CACHE_HOME = "$userHome/.cache"; XDG_CONFIG_HOME = "$userHome/.config"
                PSModulePath = ''; LORAX_API_KEY = ''
            }
        }

        function Assert-BothJobsRun {
            $result = Invoke-AtHome '-File', "$TestDrive/release.ps1", '--tag', '1.10'
            $result.Error | Should -BeNullOrEmpty
            $result.Output.Trim() -split '\n' | Should -Be "$userHome/.local/share/powershell/Modules/Lorax/$version", 'True'
            Get-Content "$userHome/CHANGELOG.md" -Raw | Should -Match '(?s)1\.10.*\*\*api:\*\* second'
        }
    }

    BeforeEach {
        $userHome = Join-Path $TestDrive ([IO.Path]::GetRandomFileName())
        $null = New-Item "$userHome/.local/share", "$userHome/feed" -ItemType Directory
        $register = "`$ErrorActionPreference = 'Stop'; Register-PSResourceRepository Folder -Uri '$userHome/feed' -Trusted"
    }

    It 'runs both jobs after Publish to a folder and Install-PSResource' {
        $result = Invoke-AtHome '-Command', "$register; & '$tasks/Publish.ps1' -Repository Folder -ApiKey unused; Install-PSResource Lorax -Repository Folder"
        $result.Error | Should -BeNullOrEmpty
        Assert-BothJobsRun
    }

    It 'gets nothing from Publish without a key' {
        (Invoke-AtHome '-Command', "$register; & '$tasks/Publish.ps1' -Repository Folder").Error | Should -Match 'needs a key'
        Get-ChildItem "$userHome/feed" | Should -BeNullOrEmpty
    }

    It 'runs both jobs after Install, also over an earlier copy' {
        $stale = New-Item "$userHome/.local/share/powershell/Modules/Lorax/$version/stale.dll" -Force
        (Invoke-AtHome '-File', "$tasks/Install.ps1").Error | Should -BeNullOrEmpty
        $stale.FullName | Should -Not -Exist
        Assert-BothJobsRun
    }
}

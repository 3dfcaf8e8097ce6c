BeforeAll { . "$PSScriptRoot/Common.ps1" }

Describe 'The default changelog' {
    BeforeEach {
        $repo = New-TestRepository
        $null = Add-TestCommit $repo 'fix: close the port'
        Push-Location $repo

        function Get-Name { @(Get-ChildItem *.md | ForEach-Object Name) }
    }

    AfterEach { Pop-Location }

    It 'is the file that differs only in case, which keeps its name' {
        Set-Content Changelog.md '# Changes'
        Get-LoraxCommit | Export-Changelog
        Get-Name | Should -BeExactly 'Changelog.md'
        (Import-Changelog).Text | Should -Match 'close the port'
    }

    It 'gets a warning that names a changelog with another name, and the setting' {
        Set-Content HISTORY.md '# History'
        Set-Content README.md '# Widget'
        Get-LoraxCommit | Export-Changelog -WarningVariable warnings -WarningAction SilentlyContinue
        "$warnings" | Should -Match '"changelog": "HISTORY\.md"'
        Get-Content HISTORY.md | Should -Be '# History'
    }

    It 'gets a warning that names <Name>' -ForEach @(
        @{ Name = 'docs/Changelog.md'; Advice = '"changelog": "docs/Changelog\.md"' }
        @{ Name = 'CHANGES.rst'; Advice = 'CHANGES\.rst\. Lorax updates only Markdown' }
    ) {
        $null = New-Item $Name -Value 'Changes' -Force
        Get-LoraxCommit | Export-Changelog -WarningVariable warnings -WarningAction SilentlyContinue
        "$warnings" | Should -Match $Advice
    }

    It 'is the one that the setting names, for every command and from any folder' {
        Set-Content lorax.json '{ changelog: "docs/NEWS.md" }'
        $null = New-Item sub -ItemType Directory -Force
        Set-Location sub
        Get-LoraxCommit | Export-Changelog
        (Import-Changelog).Text | Should -Match 'close the port'
        lorax -p | Should -Be 'NEWS.md is unchanged.'
        Get-Name | Should -BeNullOrEmpty
        Test-Path "$repo/docs/NEWS.md" | Should -BeTrue

        lorax -F CHANGELOG.md | Should -Be 'Wrote CHANGELOG.md.'
    }

    It 'may not be outside the repository' {
        Set-Content lorax.json '{ changelog: "../outside.md" }'
        { Get-LoraxCommit | Export-Changelog } | Should -Throw -ErrorId 'InvalidConfig,*'
    }
}

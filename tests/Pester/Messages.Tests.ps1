BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $runnerCommand = '(?m)^\s*::\w|##(vso)?\['
}

Describe 'Printed text' {
    BeforeEach {
        $repo = New-TestRepository
        Push-Location $repo
    }

    AfterEach { Pop-Location }

    It 'commands no CI runner from a table, while the object keeps its text' {
        $null = Add-TestCommit $repo 'fix: ##vso[a]'
        $commit = Get-LoraxCommit
        foreach ($table in ($commit | Out-String -Width 200), ($commit | ConvertTo-LoraxEntry | Out-String -Width 200)) {
            $table | Should -Match '## vso\[a]'
            $table | Should -Not -Match $runnerCommand
        }
        $commit.Subject | Should -BeExactly 'fix: ##vso[a]'
    }

    It 'commands none from verbose text' {
        $said = "fix: ##[error]a`n`nChangelog: skip" | ConvertTo-LoraxEntry -Verbose 4>&1 | Out-String -Width 200
        $said | Should -Match '## \[error]a'
    }

    It 'commands none from an error, which keeps its id' {
        $null = Add-TestCommit $repo 'fix: a'
        $failure = { Get-LoraxCommit -Since '##vso[a]' } | Should -Throw -ErrorId 'RevisionNotFound,*' -PassThru
        "$failure" | Should -Match '## vso\[a]'
    }
}

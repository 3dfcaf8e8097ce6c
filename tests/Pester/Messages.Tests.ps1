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

Describe 'The next version' {
    It 'is <Next> after <Why>' -ForEach @(
        @{ Why = 'a break behind a ticket'; Next = 'v2.0.0'; Messages = 'MT-231 | feat!: x' }
        @{ Why = 'a break behind a mark'; Next = 'v2.0.0'; Messages = '[skip ci] feat!: x' }
        @{ Why = 'a break in a sample'; Next = 'v1.0.1'; Messages = "fix: x`n`n~~~`nBREAKING CHANGE: y`n~~~" }
        @{ Why = 'a break that is reverted'; Next = 'v1.0.1'; Messages = 'fix: w', 'feat!: x', "revert: y`n`nRefs: {last}" }
        @{ Why = 'a break in a squash!'; Next = 'v2.0.0'; Messages = 'fix: x', "squash! fix: x`n`nBREAKING CHANGE: y" }
    ) {
        $repo = New-TestRepository
        $null = Add-TestCommit $repo 'feat: first' -Tag v1.0.0
        foreach ($message in $Messages) {
            $null = Add-TestCommit $repo $message.Replace('{last}', (Invoke-Git $repo 'rev-parse', 'HEAD'))
        }
        (Get-LoraxNextVersion -Path $repo).Next | Should -Be $Next
    }
}

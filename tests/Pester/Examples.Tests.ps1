BeforeDiscovery {
    . "$PSScriptRoot/Manual/Pages.ps1"
    $pages = foreach ($page in Get-ManualPage) {
        $steps = @(Get-ExampleStep (Read-ManualPage $page))
        $sessions = foreach ($session in $steps | Group-Object Session) {
            $examples = @($session.Group | Where-Object Role -EQ Example | ForEach-Object { @{ Line = $_.Block.Line } })
            if ($examples) { @{ Title = $session.Name; Steps = $session.Group; Examples = $examples } }
        }
        @{ Page = $page; AllSteps = $steps; Sessions = @($sessions) }
    }
    $sessions = foreach ($page in $pages) { $page.Sessions | ForEach-Object { $_ + @{ Page = $page.Page } } }
    $settings = foreach ($page in $pages) {
        foreach ($step in $page.AllSteps | Where-Object Role -EQ Settings) {
            @{ Page = $page.Page; Line = $step.Block.Line; Json = $step.Block.Code }
        }
    }
}

BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    . "$PSScriptRoot/Manual/Pages.ps1"
    . "$PSScriptRoot/Manual/Sessions.ps1"
    $sample = Join-Path (Convert-Path $TestDrive) 'sample'
    & "$ManualRoot/docs/New-SampleRepository.ps1" $sample

    # A pack is quicker to copy than loose objects.
    Invoke-Git $sample 'repack', '-adq'
}

Describe '<Page> <Title>' -ForEach $sessions {
    BeforeAll { $results = @(Invoke-ExampleSession $Steps $sample $ModulePath) }

    It 'shows what the example at line <Line> prints' -ForEach $Examples {
        $result = $results | Where-Object { $_.Step.Block.Line -eq $Line }
        $result | Should -Not -BeNullOrEmpty

        # Unless they agree, the two texts differ, and this says where.
        if (-not $result.Agrees) { $result.Printed | Should -BeExactly $result.Shown }

        # A guide may show a refusal. A command's own page shows only what works.
        if ($Page -like 'docs/help/*') { $result.Failed | Should -BeExactly $false }
    }
}

Describe 'The blocks of the manual' {
    It 'are each checked, or say why not' {
        $stray = foreach ($page in Get-ManualPage) {
            $steps = Get-ExampleStep (Read-ManualPage $page)
            $steps | Where-Object Role -EQ Stray | ForEach-Object { "$page, line $($_.Block.Line)" }
        }
        $stray | Should -BeNullOrEmpty
    }

    It 'include code that runs for each example of a command' {
        $idle = foreach ($page in (Get-ManualPage) -like 'docs/help/*') {
            $text = Read-ManualPage $page
            $run = (Get-ExampleStep $text | Where-Object Role -EQ Example).Session
            $titles = [regex]::Matches($text, '(?m)(?<=^### )Example.*') | ForEach-Object Value
            $titles | Where-Object { $_ -notin $run } | ForEach-Object { "$page, $_" }
        }
        $idle | Should -BeNullOrEmpty
    }

    It 'hold settings that Lorax takes without a warning, in <Page> at line <Line>' -ForEach $settings {
        Set-Content "$TestDrive/shown.json" $Json -Encoding UTF8
        Get-LoraxConfig "$TestDrive/shown.json" -WarningAction Stop | Should -Not -BeNullOrEmpty
    }
}

# In these pages a tilde fence stands for the usual one, which would need escapes here.
Describe 'The check of examples' {
    It 'refuses <Case>' -ForEach @(
        @{ Case = 'other output'; Text = "~~~powershell`n'a'`n~~~`n`n~~~text`nA`n~~~" }
        @{ Case = 'more output'; Text = "~~~powershell`n'a', 'b'`n~~~`n`n~~~text`na`n~~~" }
        @{ Case = 'output that is not shown'; Text = "~~~powershell`nGet-LoraxNextVersion`n~~~" }
        @{ Case = 'a warning that is not shown'; Text = "~~~powershell`nWrite-Warning a`n~~~" }
        @{ Case = 'an error that is not shown'; Text = "~~~powershell`nGet-LoraxCommit -Since nope`n~~~" }
        @{ Case = 'another hash'; Text = "~~~powershell`ngit rev-parse HEAD`n~~~`n`n~~~text`n$('0' * 40)`n~~~" }
        @{ Case = 'another date'; Text = "~~~powershell`n'2001-01-01'`n~~~`n`n~~~text`n2001-01-02`n~~~" }
    ) {
        (Invoke-ExampleSession (Get-ExampleStep $Text) $sample $ModulePath).Agrees | Should -BeExactly $false
    }

    It 'gives <Case> the role <Role>' -ForEach @(
        @{ Case = 'output after prose'; Role = 'Stray'; Text = "~~~powershell`n1`n~~~`n`nGives:`n`n~~~text`n1`n~~~" }
        @{ Case = 'a block in a list'; Role = 'Stray'; Text = "- Gives:`n`n  ~~~`n  1`n  ~~~" }
        @{ Case = 'a mark with no reason'; Role = 'Stray'; Text = "<!-- not checked: -->`n~~~text`n1`n~~~" }
        @{ Case = 'a mark with a reason'; Role = 'Exempt'; Text = "<!-- not checked: a diagram -->`n~~~text`n1`n~~~" }
    ) {
        @(Get-ExampleStep $Text)[-1].Role | Should -Be $Role
    }
}

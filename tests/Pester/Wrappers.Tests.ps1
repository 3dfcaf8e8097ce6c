BeforeDiscovery {
    $core = $PSEdition -eq 'Core'
    $unix = $core -and -not $IsWindows

    # Before 7.3, PowerShell drops an empty argument on its way to a program.
    $passesEmpty = $PSVersionTable.PSVersion -ge '7.3'
}

BeforeAll { . "$PSScriptRoot/Common.ps1" }

# git rev-parse --sq-quote prints each argument that it received, in quotes.
Describe 'A wrapper with -<_> hands git the words that were typed' -Skip:(-not $passesEmpty) -ForEach 'KeepUnknown', 'StopEarly' {
    BeforeAll {
        $body = "Import-Module '$ModulePath'
            `$options = ConvertFrom-Argv `$args -Parser (New-ArgvParser -$_ -Option @{ quiet = @{ Alias = 'q'; Flag = `$true } })
            if (`$options.quiet) { & git rev-parse --sq-quote `$options.Unparsed }"
        Set-Content "$TestDrive/g.ps1" $body
        Set-Content "$TestDrive/forward.ps1" '& "$PSScriptRoot/g.ps1" @args'

        $typed = "-q log --oneline -abq -3 --x=1.10 007 '' -o.txt -a:b --url=http://h:80/p a,b 'b c' -h -- -q --"
        $words = '-q', 'log', '--oneline', '-abq', '-3', '--x=1.10', '007', '', '-o.txt', '-a:b', '--url=http://h:80/p',
        'a,b', 'b c', '-h', '--', '-q', '--'
        $expected = " '$(($words | Select-Object -Skip 1) -join "' '")'"
    }

    It 'inside PowerShell' {
        Set-Item function:Invoke-Wrapper $body
        foreach ($command in 'Invoke-Wrapper', "& '$TestDrive/g.ps1'", ". '$TestDrive/g.ps1'", "& '$TestDrive/forward.ps1'") {
            & ([scriptblock]::Create("$command $typed")) | Should -BeExactly $expected -Because "that was typed after $command"
        }
        & "$TestDrive/g.ps1" @words | Should -BeExactly $expected
    }

    It 'through -File, -Command and -CommandWithArgs' {
        $launches = (@('-File', 'g.ps1') + $words), @('-Command', "./g.ps1 $typed")
        if ($PSVersionTable.PSVersion -ge '7.4') { $launches += , (@('-CommandWithArgs', $body) + $words) }
        foreach ($launch in $launches) {
            (Invoke-ChildPowerShell $launch).Output.TrimEnd() | Should -BeExactly $expected -Because "it started with $($launch[0])"
        }
    }

    It 'through a shebang' -Skip:(-not $unix) {
        # A shebang line holds one short path, so it names a launcher for this PowerShell.
        Set-Content "$TestDrive/pwsh" "#!/bin/sh`nexec '$($PowerShellCommand -join "' '")' -NoProfile `"`$@`""
        Set-Content "$TestDrive/g" "#!/usr/bin/env pwsh`n$body"
        chmod +x "$TestDrive/pwsh" "$TestDrive/g"
        sh -c "PATH='${TestDrive}':`"`$PATH`"; '$TestDrive/g' $typed" | Should -BeExactly $expected
    }
}

Describe 'Unparsed' {
    It 'is not hidden by an unknown option of that name, and is empty for a parser that is no wrapper' {
        $parser = New-ArgvParser tool -Command @{ run = @{ StopEarly = $true } }
        (ConvertFrom-Argv '--unparsed=x', 'run', 'a' -Parser $parser).Unparsed | Should -BeExactly 'a'
        (ConvertFrom-Argv 'a' -Parser $parser).Unparsed | Should -HaveCount 0
    }
}

Describe 'A process''s line, as Windows PowerShell splits it' {
    It 'is lined up when <Case>' -ForEach @(
        @{ Case = 'a word is split at its colon'; Values = '--url=http', '//x', '-a', 'b', '007' }
        @{ Case = 'only a plain name is'; Values = '--url=http://x', '-a', 'b', '007' }
    ) {
        $reader = (Get-Command ConvertFrom-Argv).ImplementingType.Assembly.GetType('Lorax.Commands.Recovery.ProcessArguments')
        $line = 'powershell', '-File', 'tool.ps1', '--url=http://x', '-a:b', '007'
        $words = $reader.GetMethod('ReadLine').Invoke($null, @([string[]]$line, [object[]]$Values))
        $words.GetType().GetMethod('ToItems').Invoke($words, @()) | Should -BeExactly '--url=http://x', '-a:b', '007'
    }
}

Describe 'ConvertTo-CliArgs with real programs' {
    BeforeAll {
        $repo = New-TestRepository
        Set-Content "$repo/a.txt" 'a,b,c', 'd,e,f'
        Invoke-Git $repo 'add', 'a.txt'
        Set-Content "$repo/a.txt" 'a,b,c', 'x,y,z'
        Push-Location $repo
    }

    AfterAll { Pop-Location }

    It 'writes for git diff -U0 and git -c' {
        (git (ConvertTo-CliArgs @{ _ = 'diff'; U = 0 } -Style @{ U = 'Attached' } -PositionalFirst)) -match '^[-+ ]\w' |
            Should -Be '-d,e,f', '+x,y,z'
        git (ConvertTo-CliArgs @{ c = @{ 'a.b' = 'c' }; _ = 'config', 'a.b' } -Style @{ c = 'Pairs' }) | Should -Be 'c'
    }

    It 'writes for cut, sed and find, and keeps a pattern from being expanded' -Skip:(-not $unix) {
        cut (ConvertTo-CliArgs @{ d = ','; f = 1, 2; _ = 'a.txt' } -Style @{ f = 'Comma' }) | Should -Be 'a,b', 'x,y'
        sed (ConvertTo-CliArgs ([ordered]@{ i = '.bak'; e = 's/a/q/'; _ = 'a.txt' }) -Style @{ i = 'Attached' })
        (Get-Content a.txt)[0], (Get-Content a.txt.bak)[0] | Should -Be 'q,b,c', 'a,b,c'

        $null = New-Item src/b.txt -Force
        $arguments = ConvertTo-CliArgs @{ _ = '.'; '-name' = '*.txt' } -PositionalFirst
        find $arguments | Should -Be './a.txt'
        Push-Location Variable:
        try { find $arguments | Sort-Object | Should -Be './a.txt', './src/b.txt' } finally { Pop-Location }
    }
}

Describe 'lorax' {
    It 'completes tags after -s and --since, and nowhere else' {
        $repo = New-TestRepository
        $null = Add-TestCommit $repo 'feat: one' -Tag v1.2.0
        $null = Add-TestCommit $repo 'feat: two' -Tag v1.10.0
        function Complete([string] $Line) { (TabExpansion2 $Line $Line.Length).CompletionMatches.CompletionText -join ' ' }
        Push-Location $repo
        try {
            Complete 'lorax -s ' | Should -BeExactly 'v1.10.0 v1.2.0 main'
            Complete 'lorax -t x -ps v1.2' | Should -BeExactly 'v1.2.0'
            Complete 'Invoke-Lorax --since=v1.1' | Should -BeExactly '--since=v1.10.0'
            Complete 'lorax -t v' | Should -BeExactly ''
        }
        finally { Pop-Location }
    }
}

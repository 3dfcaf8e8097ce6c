BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    Set-Content "$TestDrive/tool.ps1" ''

    # A runspace of its own, because a completer cannot be taken back.
    $shell = [powershell]::Create()
    $null = $shell.AddScript({
            Import-Module $args[0]
            Set-Location $args[1]
            $add = @{ Help = 'Add a file'; Option = @{ kind = @{ Position = 0; Choices = 'text', 'big file', '$(1)' }; day = @{ Alias = 'd'; Type = [DayOfWeek] } } }
            $branches = { param($Word, $Options) "$($Options.out)1", [Management.Automation.CompletionResult]"'a b'" }
            $list = @{ Option = @{ branch = @{ Complete = $branches }; broken = @{ Complete = { throw 'no' } } } }
            $options = @{ verbose = @{ Flag = $true }; secret = @{ Hidden = $true }; out = @{ Alias = 'o'; Callback = { throw 'ran' } } }
            $parser = New-ArgvParser tool.ps1 $options -Command @{ add = $add; remote = @{ Command = @{ list = $list } } }
            Register-ArgvCompleter $parser
            $parser | Register-ArgvCompleter -CommandName tl, git, short
        }.ToString()).AddArgument($ModulePath).AddArgument("$TestDrive").Invoke()
    $null = $shell.Commands.Clear(), $shell.AddScript('function tl {}; Set-Alias short ./tool.ps1').Invoke()

    # A bar marks the cursor; without one it is at the end.
    function Complete([string] $Line) {
        $cursor = if ($Line.Contains('|')) { $Line.IndexOf('|') } else { $Line.Length }
        [Management.Automation.CommandCompletion]::CompleteInput($Line.Replace('|', ''), $cursor, $null, $shell).CompletionMatches
    }
}

AfterAll { $shell.Dispose() }

Describe 'Register-ArgvCompleter' {
    It 'completes [<Line>]' -ForEach @(
        @{ Line = './tool.ps1 '; Expected = 'add remote' }
        @{ Line = '& ./tool.ps1 --verbose -o.txt re'; Expected = 'remote' }
        @{ Line = 'tl remote '; Expected = 'list' }
        @{ Line = 'short remote '; Expected = 'list' }
        @{ Line = 'tl -o v remote list --branch '; Expected = "v1 'a b'" }
        @{ Line = 'tl -o v remote list --branch=v'; Expected = '--branch=v1' }
        @{ Line = 'tl remote list --broken zz'; Expected = '' }
        @{ Line = 'tl --'; Expected = '--out --verbose --help' }
        @{ Line = 'git add --d'; Expected = '--day' }
        @{ Line = 'tl add -d T'; Expected = 'Tuesday Thursday' }
        @{ Line = 'tl add --day=f'; Expected = '--day=Friday' }
        @{ Line = 'tl add '; Expected = "text 'big file' '`$(1)'" }
        @{ Line = "tl add 'bi"; Expected = "'big file'" }
        @{ Line = '$x = 1; tl a| --verbose'; Expected = 'add' }
    ) {
        (Complete $Line).CompletionText -join ' ' | Should -BeExactly $Expected
    }

    It 'shows the help as the tooltip' { (Complete 'tl ad').ToolTip | Should -Be 'Add a file' }

    It 'leaves a value without choices to PowerShell''s file names' { (Complete 'tl --out to').ListItemText | Should -Be 'tool.ps1' }
}

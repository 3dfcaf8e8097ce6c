BeforeAll {
    . "$PSScriptRoot/Common.ps1"
    $helpList = '||options:|  -h, --help   Show this help'
    function Get-Line { ($input -split '\r?\n') -join '|' }
}

Describe 'Get-ArgvUsage' {
    It 'gives the help of the program or of a command' {
        $parser = New-ArgvParser tool -Description 'Does things.' -Epilog 'Bye from $0.' -Command @{ remote = @{ Command = @{ add = @{ Usage = '$0 remote add NAME' } } } }
        $parser | Get-ArgvUsage | Get-Line | Should -BeExactly "usage: tool <command>||Does things.||commands:|  remote$helpList||Bye from tool."
        Get-ArgvUsage $parser remote, add | Get-Line | Should -BeExactly "tool remote add NAME$helpList||Bye from tool."
        { Get-ArgvUsage $parser nope } | Should -Throw -ErrorId 'CommandNotFound,Lorax.Commands.Arguments.GetArgvUsageCommand'
    }

    It 'follows -Width and -UsageOnly' {
        $option = @{ x = @{ Help = 'one two three four five'; Default = 5 } }
        New-ArgvParser t $option -Width 30 | Get-ArgvUsage | Get-Line | Should -BeExactly ('usage: t [options]||options:|' +
            '  -x VALUE     one two three|               four five|               [default: 5]|  -h, --help   Show this help')
        New-ArgvParser t $option -Usage 'all of it' -UsageOnly | Get-ArgvUsage | Get-Line | Should -BeExactly 'all of it'
    }

    It 'takes a colour as a name, a sequence or a script block' {
        $e = [char]27
        $colors = @{ UsageHeading = 'Green'; usageStringColor = { "<$_>" }; OptionsHeader = "$e[4m" }
        (New-ArgvParser t @{ x = @{} } -Color $colors).GetUsage('', 80, $true) -replace '\r?\n', '|' | Should -BeExactly "$e[92musage:$e[0m <t [options]>||$e[4moptions:$e[0m|  -x|  -h, --help   Show this help"
        (New-ArgvParser t -Color $colors -NoColor).GetUsage('', 80, $true) | Get-Line | Should -BeExactly "usage: t$helpList"
    }
}

# util-linux's script program gives its command a terminal.
Describe 'Help on a terminal' -Skip:(-not ($IsLinux -and (Get-Command script -CommandType Application -ErrorAction Ignore))) {
    It 'fits its width, and is coloured unless NO_COLOR is set or the text is kept' {
        Set-Content "$TestDrive/tool.ps1" "ConvertFrom-Argv `$args -Parser (New-ArgvParser t -Epilog ('word ' * 12))"
        Set-Content "$TestDrive/both.ps1" "Import-Module '$ModulePath'; & '$TestDrive/tool.ps1' -h; `$env:NO_COLOR = '1'; & '$TestDrive/tool.ps1' -h"
        Add-Content "$TestDrive/both.ps1" "`$env:NO_COLOR = ''; & '$TestDrive/tool.ps1' -h 6>&1 | Set-Content '$TestDrive/kept'; Get-ArgvUsage (New-ArgvParser) >>'$TestDrive/kept'"
        $command = ($PowerShellCommand + '-NoProfile', '-NonInteractive', "$TestDrive/both.ps1" | ForEach-Object { "'$_'" }) -join ' '
        $screen = '' | script --quiet --command "stty cols 41 rows 20; unset NO_COLOR; TERM=xterm $command" /dev/null
        $usages = $screen -match 'usage:'
        $usages[0] | Should -Match '\e\[1musage:'
        $usages[1] | Should -Not -Match '\e\[\d+m'
        (Get-Content "$TestDrive/kept") -match 'usage:' | Should -BeExactly 'usage: t', 'usage: both.ps1'
        $screen -match 'word' | ForEach-Object { [regex]::Matches($_, 'word').Count } | Should -Be 8, 4, 8, 4
    }
}

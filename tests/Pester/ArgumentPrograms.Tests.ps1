BeforeAll {
    . "$PSScriptRoot/Common.ps1"

    # The programs find Lorax as they would an installed module.
    function Invoke-Program([string[]] $ArgumentList) {
        $modules = (Split-Path (Split-Path $ModulePath)) + [IO.Path]::PathSeparator + $env:PSModulePath
        $result = Invoke-ChildPowerShell $ArgumentList -Environment @{ PSModulePath = $modules }
        $result.Output, $result.Error = $result.Output, $result.Error | ForEach-Object { $_.TrimEnd() -replace '\r?\n', '|' }
        $result
    }

    $helpList = '||options:|  -h, --help   Show this help'
    Set-Content "$TestDrive/three.txt" 'a', 'b', 'c'
}

Describe 'The programs of the optimist and nomnom manuals' {
    It '<Line>' -ForEach @(
        @{ Line = 'optimist/xup --rif=55 --xup=9.52'; Output = 'Buy more riffiwobbles' }
        @{ Line = 'optimist/xup --rif 12 --xup 8.1'; Output = 'Sell the xupptumblers' }
        @{ Line = 'optimist/short -x 10 -y 21'; Output = '(10,21)' }
        @{ Line = 'optimist/bool -sp --fr'; Output = 'Le chat dit: miaou.' }
        @{ Line = 'optimist/nonopt foo -x 0.54 bar -y 1.12 baz'; Output = '(0.54,1.12)|foo,bar,baz' }
        @{ Line = 'optimist/divide -x 55 -y 11'; Output = '5' }
        @{ Line = 'optimist/divide -x 4.91 -z 2.51'; Fault = "divide.ps1: -y is required.|Usage: divide.ps1 -x [num] -y [num]|Run 'divide.ps1 --help' for more." }
        @{ Line = 'optimist/default_singles -x 5'; Output = '15' }
        @{ Line = 'optimist/default_hash -y 7'; Output = '17' }
        @{ Line = 'optimist/boolean_single -v foo bar baz'; Output = 'True|foo,bar,baz' }
        @{ Line = 'optimist/boolean_double -x -z one two three'; Output = 'True,False,True|one,two,three' }
        @{ Line = 'optimist/line_count -f three.txt'; Output = '3' }
        @{ Line = 'optimist/line_count'; Fault = "line_count.ps1: --file is required.|Count the lines in a file.|Usage: line_count.ps1|Run 'line_count.ps1 --help' for more." }
        @{ Line = 'optimist/line_count -h'; Output = 'Count the lines in a file.|Usage: line_count.ps1||options:|  -f FILE, --file FILE   Load a file [required]|  -h, --help             Show this help' }
        @{ Line = 'optimist/reflect -x 5 -x 8 --no-b --foo.bar.baz=33 -n123 -- -c 3'; Output = '{"_":["-c","3"],"x":[5,8],"b":false,"foo":{"bar":{"baz":33}},"n":123}' }
        @{ Line = 'nomnom/version -d'; Output = 'debugging config.json' }
        @{ Line = 'nomnom/version -d --version'; Output = 'version 1.2.4' }
        @{ Line = 'nomnom/undeclared url -xv --debug=true --count=3 --file=log.txt'; Output = '{"_":["url"],"x":true,"v":true,"debug":true,"count":3,"file":"log.txt"}' }
        @{ Line = 'nomnom/commands'; Output = 'usage: commands.ps1 <command>||commands:|  browser   run browser tests|  sanity    run the sanity tests||options:|  -h, --help   Show this help' }
        @{ Line = 'nomnom/commands browser --url=http://localhost:80'; Output = 'browser at http://localhost:80' }
        @{ Line = 'nomnom/commands sanity -o out.txt'; Output = 'sanity from config.json to out.txt' }
        @{ Line = 'nomnom/runtests -d a b'; Output = '{"_":[],"path":["a","b"],"debug":true}' }
        @{
            Line   = 'nomnom/runtests --help'
            Output = 'usage: runtests <path>... [options]||arguments:|  path   Test file to run [required]||options:|' +
            '  -c FILE, --config FILE   Config file with tests to run|  -d, --debug              Print debugging info|' +
            '  -h, --help               Show this help'
        }
        @{
            Line   = 'nomnom/fields --num-lines 12 -c 5 --count 2 --file=a --file=b --mode run -d 1700000000000'
            Output = '{"_":[],"numLines":12,"config":"5","count":2,"file":["a","b"],"mode":"run","date":2023}'
        }
        @{
            Line  = 'nomnom/fields --count x --mode zzz'
            Fault = "fields.ps1: count must be an integer|fields.ps1: --mode must be one of run, test, open, not 'zzz'.|usage: fields.ps1 [options]|Run 'fields.ps1 --help' for more."
        }
    ) {
        $program, $rest = -split $Line
        $result = Invoke-Program (@('-File', "$PSScriptRoot/Programs/$program.ps1") + @($rest | Where-Object { $_ }))
        $result.Error | Should -BeExactly "$($_['Fault'])"
        $result.Output | Should -BeExactly "$($_['Output'])"
        $result.ExitCode | Should -Be ([int]$_.ContainsKey('Fault'))
    }
}

Describe 'How a declared program ends' {
    BeforeAll {
        $parse = 'ConvertFrom-Argv $args -Parser (New-ArgvParser -Strict)'
        Set-Content "$TestDrive/tool.ps1" "function Main { try { `$options = $parse } catch { 'caught' } finally { 'finally' } }; Main @args; 'went on'"
        Set-Content "$TestDrive/bare" "`$options = $parse; 'went on'"
    }

    It 'ends the script, through its functions and past its catch, and not the script''s caller' {
        Set-Content "$TestDrive/caller.ps1" './tool.ps1 --help; "code $LASTEXITCODE"; . ./tool.ps1 --bad; "code $LASTEXITCODE"; exit 7'
        $result = Invoke-Program '-File', 'caller.ps1'
        $result.Output | Should -BeExactly "usage: tool.ps1$helpList|finally|code 0|finally|code 1"
        $result.Error | Should -BeExactly "tool.ps1: Unknown option '--bad'.|usage: tool.ps1|Run 'tool.ps1 --help' for more."
        $result.ExitCode | Should -Be 7
    }

    It 'ends a script without an extension, as a shebang starts it' -Skip:($env:OS -eq 'Windows_NT') {
        $result = Invoke-Program '-ExecutionPolicy', 'Bypass', "$TestDrive/bare", '--help'
        $result.Output, $result.ExitCode | Should -BeExactly "usage: bare$helpList", 0
    }

    It 'ends -Command with the code for <Argument>' -ForEach @(@{ Argument = '--help'; Code = 0 }, @{ Argument = '--bad'; Code = 1 }) {
        $result = Invoke-Program '-Command', "function tool { $parse }; tool $Argument; 'went on'"
        $result.Output + $result.Error | Should -Match 'usage: tool(\||$)'
        $result.Output | Should -Not -Match 'went on'
        $result.ExitCode | Should -Be $Code
    }

    It 'stops only the command line at a prompt, even in a function from a file' {
        Set-Content "$TestDrive/profile.ps1" "Import-Module '$ModulePath'; function tool { `$options = $parse; 'went on' }"
        $program, $start = $PowerShellCommand
        $output = ". '$TestDrive/profile.ps1'", 'tool --bad', '"alive $LASTEXITCODE"' | & $program $start -NoProfile -Command - 2>$null
        "$output" | Should -Match 'alive 1'
        "$output" | Should -Not -Match 'went on'
    }

    It 'leaves a shell that was started with -NoExit open' {
        $program, $start = $PowerShellCommand
        $output = '"alive $LASTEXITCODE"' | & $program $start -NoProfile -NoExit -Command "Import-Module '$ModulePath'; function tool { $parse }; tool --bad" 2>$null
        "$output" | Should -Match 'alive 1'
    }

    It 'lets a caller inside PowerShell redirect the cause, whatever its error preference' {
        Set-Content "$TestDrive/quiet.ps1" @'
$ErrorActionPreference = 'Stop'
./tool.ps1 --bad 2>$null
$said = ./tool.ps1 --bad 2>&1
& { ./tool.ps1 --bad } 2>log.txt
"$($said[0])", (Get-Content log.txt), $LASTEXITCODE
'@
        $result = Invoke-Program '-File', 'quiet.ps1'
        $cause = "tool.ps1: Unknown option '--bad'.|usage: tool.ps1|Run 'tool.ps1 --help' for more."
        $result.Error | Should -BeNullOrEmpty
        $result.Output | Should -BeExactly "finally|finally|$cause|$cause|1"
    }

    It 'gives the cause to a host without a console, which stays open' {
        $shell = [powershell]::Create()
        try {
            $output = $shell.AddScript('Import-Module $args[0]; & $args[1] --bad; $LASTEXITCODE').AddArgument($ModulePath).AddArgument("$TestDrive/tool.ps1").Invoke()
            $output | Should -Be 'finally', 1
            "$($shell.Streams.Error)" | Should -BeLike "tool.ps1: Unknown option '--bad'.*"
        }
        finally { $shell.Dispose() }
    }

    It 'gives the text and the code to a printer, and lets an action set the code' {
        Set-Content "$TestDrive/printer.ps1" @'
$options = ConvertFrom-Argv $args -Parser (New-ArgvParser tool -Printer { param($Text, $Code) "[$Code] $Text" } -Action { exit 3 })
'went on'
'@
        (& "$TestDrive/printer.ps1" --help 6>&1).ToString() -replace '\r?\n', '|' | Should -BeExactly "[0] usage: tool$helpList"
        $LASTEXITCODE | Should -Be 0
        & "$TestDrive/printer.ps1" | Should -BeNullOrEmpty
        $LASTEXITCODE | Should -Be 3
    }
}

Describe 'How a module''s function ends' {
    BeforeAll {
        Set-Content "$TestDrive/tools.psm1" @'
function guarded {
    $options = ConvertFrom-Argv $args -Parser (New-ArgvParser -Strict)
    if (-not $options) { return }
    'worked'
}
function acting { ConvertFrom-Argv $args -Parser (New-ArgvParser -Strict -Action { 'worked' }) }
function Read-Options { ConvertFrom-Argv $args -Parser (New-ArgvParser -Strict) }
function layered {
    $options = Read-Options @args
    if (!$options) { return }
    'worked'
}
function unguarded {
    $options = Read-Options @args
    'worked'
}
'@
    }

    It 'ends <_> alone' -ForEach 'guarded', 'acting', 'layered' {
        Set-Content "$TestDrive/user.ps1" "Import-Module ./tools.psm1; $_ --help; `$LASTEXITCODE; `$x = $_ --bad; `"`$x`$LASTEXITCODE`"; $_; `$LASTEXITCODE"
        $result = Invoke-Program '-File', 'user.ps1'
        $result.Output, $result.ExitCode | Should -BeExactly "usage: $_$helpList|0|1|worked|0", 0
        $result.Error | Should -BeLike "${_}: Unknown option '--bad'.*"
    }

    It 'ends the script where <_> would go on without options' -ForEach 'unguarded --bad', '$options = Read-Options --bad' {
        Set-Content "$TestDrive/user.ps1" "Import-Module ./tools.psm1; $_; 'went on'"
        $result = Invoke-Program '-File', 'user.ps1'
        $result.Output, $result.ExitCode | Should -BeExactly '', 1
    }

    It 'lets -Command go on, or end with its code' {
        $result = Invoke-Program '-Command', "Import-Module ./tools.psm1; guarded --help; 'went on'; guarded --bad"
        $result.Output, $result.ExitCode | Should -BeExactly "usage: guarded$helpList|went on", 1
    }
}

Describe 'The guide''s program' {
    BeforeAll {
        $guide = Get-Content "$PSScriptRoot/../../docs/declared-programs.md" -Raw
        Set-Content "$TestDrive/notes.ps1" ([regex]::Match($guide, '(?ms)^```powershell\n(.*?)^```').Groups[1].Value)
    }

    It 'turns on its own completion' {
        $line = "$TestDrive/notes.ps1 add --level h"
        (Invoke-Program '-Command', "./notes.ps1 completion; (TabExpansion2 '$line' $($line.Length)).CompletionMatches.CompletionText").Output | Should -BeExactly 'high'
    }
}
